package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.describe;
import static io.github.jmetalmde.moea.Moea.problem;
import static io.github.jmetalmde.moea.Moea.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.moea.Moea.Line;
import io.github.jmetalmde.operator.Scheme;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.moeaframework.problem.single.Sphere;

/** MOEA's {@link DistributedProblem} returns from {@code evaluate} before it has evaluated. */
class DistributedProblemTest {
  static final List<String> NAMES = Moea.ALL_KINDS;
  private static final int THREADS = 8;

  @Test
  void aWholeGenerationIsUnderWayAtOnce() {
    try (var problem = DistributedProblem.from(new Meeting(), THREADS)) {
      Algorithm byName = algorithm("MDE5", problem, "populationSize=" + THREADS);
      byName.run(3 * THREADS);
      var built =
          new MdeBuilder(MoeaBridge.toJmetal(problem), Scheme.MDE5)
              .setPopulationSize(THREADS)
              .setStop(Stop.afterGenerations(2))
              .build();
      built.run();

      assertThat(byName.getNumberOfEvaluations()).isEqualTo(3 * THREADS);
      assertThat(built.evaluations()).isEqualTo(3 * THREADS);
    }
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void repairedRelaysAreThoseOfOneThread(String name) {
    try (var distributed = DistributedProblem.from(problem("docr-3bus"), 3)) {
      assertThat(seededRun(name, distributed)).isEqualTo(seededRun(name, problem("docr-3bus")));
    }
  }

  @Test
  void ourNoisyProblemsRepeatOnAnyNumberOfThreads() {
    try (var two = DistributedProblem.from(problem("noisy-quartic_3"), 2);
        var three = DistributedProblem.from(problem("noisy-quartic_3"), 3)) {
      assertThat(seededRun("MDE5", two)).isEqualTo(seededRun("MDE5", three));
    }
  }

  @Test
  void theOperatorWaitsForItsParentsRepair() {
    var slowlyRepaired =
        new ProblemWrapper(new Sphere(1)) {
          @Override
          public void evaluate(Solution solution) {
            LockSupport.parkNanos(50_000_000);
            RealVariable.setReal(solution, new double[] {1});
          }
        };
    try (var problem = DistributedProblem.from(slowlyRepaired, 3)) {
      var operator = new MdeOperator(Scheme.MDE1, problem);
      Solution[] parents = {
        ProblemsByNameTest.evaluated(problem, 2),
        ProblemsByNameTest.evaluated(problem, 3),
        ProblemsByNameTest.evaluated(problem, 4)
      };

      assertThat(RealVariable.getReal(operator.evolve(parents)[0])).containsExactly(1);
    }
  }

  @Test
  void whatTheProblemThrowsReachesTheCaller() {
    var failure = new ArithmeticException("no");
    var throwing =
        new Line(
            x -> {
              throw failure;
            });
    try (var problem = DistributedProblem.from(throwing, 2)) {
      assertThatThrownBy(() -> algorithm("MDE1", problem).run(100)).hasRootCause(failure);
    }
  }

  private static String seededRun(String name, Problem problem) {
    return describe(solve(algorithm(name, problem, "mde.seed=1", "maxEvaluations=300"), 300));
  }

  /** Each evaluation waits until one is under way on every thread. */
  private static final class Meeting extends ProblemWrapper {
    private final Phaser all = new Phaser(THREADS);

    Meeting() {
      super(new Sphere(2));
    }

    @Override
    public void evaluate(Solution solution) {
      try {
        all.awaitAdvanceInterruptibly(all.arrive(), 1, TimeUnit.MINUTES);
      } catch (InterruptedException | TimeoutException alone) {
        throw new IllegalStateException(alone);
      }
      super.evaluate(solution);
    }
  }
}
