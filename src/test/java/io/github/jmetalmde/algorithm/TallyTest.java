package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.rival.JmetalRivals;
import io.github.jmetalmde.algorithm.rival.Rival;
import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.testing.PlainProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** What holds for every algorithm, ours or another library's. */
class TallyTest {
  private static final String BUILDERS = "io.github.jmetalmde.algorithm.HardInputsTest#builders";
  private static final Stop BUDGET = Stop.afterEvaluations(600);

  private final List<String> warnings = new ArrayList<>();

  static Stream<String> names() {
    return Algorithms.all().stream().map(AlgorithmEntry::name);
  }

  @ParameterizedTest
  @MethodSource({BUILDERS, BUILDERS + "WithoutAPopulation"})
  void resultDoesNotDependOnTheThreads(Function<DoubleProblem, DeBuilder<?>> builder) {
    for (DoubleProblem problem : List.of(new NoisyQuartic(3), failingBelowZero())) {
      DeBuilder<?> same = builder.apply(problem).setSeed(3).setStop(BUDGET).setSkipFailures(true);
      DeAlgorithm one = same.build();
      DeAlgorithm four = same.setThreads(4).build();

      one.run();
      four.run();

      assertThat(four.best()).hasToString(one.best().toString());
      assertThat(four.evaluations()).isEqualTo(600);
      assertThat(four.failedEvaluations()).isEqualTo(one.failedEvaluations());
    }
  }

  @Test
  void fourThreadsEvaluateAtOnce() {
    var meeting = new Phaser(4);
    var problem =
        new PlainProblem(
            x ->
                Failable.get(
                    () -> meeting.awaitAdvanceInterruptibly(meeting.arrive(), 1, TimeUnit.MINUTES)),
            0,
            1);
    Mde algorithm =
        new MdeBuilder(problem, Scheme.DE).setThreads(4).setStop(Stop.afterEvaluations(8)).build();

    algorithm.run();

    assertThat(meeting.getPhase()).isEqualTo(2);
  }

  @Test
  void exceptionEndsTheRunAtTheSamePointOnAnyThreads() {
    MdeBuilder builder = new MdeBuilder(failingBelowZero(), Scheme.DE).setSeed(1);
    Mde one = builder.build();
    Mde four = builder.setThreads(4).build();

    assertThatThrownBy(one::run).hasRootCauseMessage("no mesh");
    assertThatThrownBy(four::run).hasRootCauseMessage("no mesh");
    assertThat(four.evaluations()).isEqualTo(one.evaluations());
  }

  @Test
  void skippedFailuresAreCountedAndNeverBest() {
    PlainProblem problem = failingBelowZero();
    Rival rival =
        JmetalRivals.pso(problem).setSeed(1).setStop(BUDGET).setSkipFailures(true).build();

    rival.run();

    assertThat(rival.best().objectives()[0]).isBetween(0.0, 0.1);
    assertThat(rival.failedEvaluations())
        .isPositive()
        .isEqualTo(problem.evaluated.stream().filter(one -> one.variables().get(0) < 0).count());
  }

  @Test
  void runWhoseFirstPointsAllThrowFailsEvenIfFailuresAreSkipped() {
    var broken = new PlainProblem(TallyTest::mesh, -2, -1);

    assertThatThrownBy(new MdeBuilder(broken, Scheme.DE).setSkipFailures(true).build()::run)
        .hasMessageContainingAll("Each of the first 30 evaluations failed", "no mesh");
    assertThat(broken.evaluated).hasSize(30);
  }

  @Test
  void settingsThatAnEvaluatorWouldIgnoreAreRefused() {
    var builder =
        new MdeBuilder(failingBelowZero(), Scheme.DE)
            .setSolutionListEvaluator(new SequentialSolutionListEvaluator<>());

    assertThatThrownBy(builder.setSkipFailures(true)::build).hasMessageContaining("Leave it out");
    assertThatThrownBy(builder.setThreads(0)::build).hasMessageContaining("threads must be");
  }

  @ParameterizedTest
  @MethodSource("names")
  void timeLimitEndsTheRunBeforeTheNextEvaluation(String name) {
    var slow =
        new PlainProblem(
            x -> {
              ThreadUtils.sleepQuietly(Duration.ofMillis(3));
              return x[0];
            },
            0,
            1,
            0,
            1);

    SingleObjectiveAlgorithm algorithm = run(name, slow, Stop.after(Duration.ofMillis(1)));

    assertThat(algorithm.evaluations()).isOne();
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.TIME);
  }

  @ParameterizedTest
  @MethodSource("names")
  void startIsEvaluatedFirstAndUndefinedFirstPointsAreToldOnce(String name) {
    var undefined = new PlainProblem(x -> Double.NaN, 0, 1, 0, 1);

    run(name, undefined, Stop.afterEvaluations(60));

    assertThat(undefined.evaluated.get(0).variables()).containsExactly(0.25, 0.75);
    assertThat(warnings).singleElement().asString().contains("first 30 evaluations gave NaN");
  }

  @Test
  void firstPopulationThatMeetsTheSpreadDoesNotEndTheRun() {
    for (String name : List.of("MDE5", "LSHADE", "jMetal-DE")) {
      warnings.clear();
      var tiny = new PlainProblem(x -> 1e-8 * Math.hypot(x[0] - 3, x[1] - 3), -5, 5, -5, 5);

      SingleObjectiveAlgorithm algorithm = run(name, tiny, Stop.paper());

      assertThat(algorithm.best().objectives()[0]).isLessThan(1e-8 * 1e-3);
      assertThat(algorithm.stopReason()).isEqualTo(StopReason.SPREAD);
      assertThat(warnings).singleElement().asString().contains("--spread", "--evaluations");
    }
  }

  @Test
  void plateauIsNeverConverged() {
    Stop stop = Stop.spreadBelow(1e-4).or(Stop.afterGenerations(5));

    assertThat(run("DE", new PlainProblem(x -> 7, 0, 1, 0, 1), stop).stopReason())
        .isEqualTo(StopReason.GENERATIONS);
  }

  private SingleObjectiveAlgorithm run(String name, DoubleProblem problem, Stop stop) {
    SingleObjectiveAlgorithm algorithm =
        Algorithms.named(name).factory().build(problem, Settings.NONE, stop, 1);
    ((Supervisor.Supervised) algorithm)
        .setSupervisor(
            new Supervisor() {
              @Override
              public Optional<double[]> start() {
                return Optional.of(new double[] {0.25, 0.75});
              }

              @Override
              public void warn(String warning) {
                warnings.add(warning);
              }
            });
    algorithm.run();
    return algorithm;
  }

  private static PlainProblem failingBelowZero() {
    return new PlainProblem(TallyTest::mesh, -1, 9);
  }

  private static double mesh(double[] x) {
    if (x[0] < 0) {
      throw new IllegalStateException("no mesh");
    }
    return x[0];
  }
}
