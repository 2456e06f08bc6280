package io.github.jmetalmde.algorithm.rival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.benchmark.cec2005.Cec2005;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.LongStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.ElitistEvolutionStrategy;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.util.bounds.Bounds;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RivalTest {
  enum Kind {
    DE,
    PSO,
    CMAES;

    RivalBuilder on(DoubleProblem problem) {
      RivalBuilder builder =
          switch (this) {
            case DE -> JmetalRivals.de(problem, 0.5, 0.5);
            case PSO -> JmetalRivals.pso(problem);
            case CMAES -> JmetalRivals.cmaes(problem);
          };
      return builder.setPopulationSize(20).setSeed(1);
    }

    Rival run(DoubleProblem problem, Stop stop) {
      return ran(on(problem).setStop(stop));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBudgetIsMetExactlyEvenWithinAGeneration(Kind kind) {
    for (int budget : new int[] {1, 20, 101}) {
      var calls = new AtomicInteger();
      Rival rival =
          kind.run(square((x, g) -> calls.incrementAndGet() + x[0]), Stop.afterEvaluations(budget));
      assertThat(calls).hasValue(budget);
      assertThat(rival.evaluations()).isEqualTo(budget);
      assertThat(rival.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSeedAloneDecidesARunOnANoisyProblemOnAnyThread(Kind kind) {
    var problem = new NoisyQuartic(5);
    List<Rival> rivals =
        LongStream.range(0, 8)
            .mapToObj(seed -> kind.on(problem).setStop(Stop.afterEvaluations(400)).setSeed(seed))
            .map(RivalBuilder::build)
            .toList();
    List<Double> alone = rivals.stream().map(RivalTest::objectiveOfRun).toList();
    assertThat(alone).doesNotHaveDuplicates();
    assertThat(rivals.parallelStream().map(RivalTest::objectiveOfRun).toList()).isEqualTo(alone);
    assertThat(objectiveOfRun(SerializationUtils.clone(rivals.get(0)))).isEqualTo(alone.get(0));
  }

  @ParameterizedTest
  @EnumSource
  void everyStoppingRuleEndsTheRun(Kind kind) {
    var sphere = new Sphere(2);
    assertThat(kind.run(sphere, Stop.afterGenerations(3)).evaluations()).isEqualTo(80);
    assertThat(kind.run(sphere, Stop.afterGenerations(0)).evaluations()).isEqualTo(20);
    assertThat(kind.run(sphere, Stop.after(Duration.ofNanos(1))).stopReason())
        .isEqualTo(StopReason.TIME);
    Rival aimed = kind.run(sphere, Stop.errorAtMost(1e-6));
    assertThat(aimed.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(aimed.best().objectives()[0]).isLessThanOrEqualTo(1e-6);
    Rival settled = kind.run(sphere, Stop.paper());
    assertThat(settled.stopReason()).isEqualTo(StopReason.SPREAD);
    assertThat(settled.best().objectives()[0]).isLessThan(1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsTheBestFeasiblePointThoughTheSearchLeavesIt(Kind kind) {
    List<Double> feasible = new ArrayList<>();
    DoubleProblem problem =
        square(
            (x, g) -> {
              g[0] = x[0] - 1;
              if (g[0] >= 0) {
                feasible.add(x[0]);
              }
              return x[0];
            });
    Rival rival = kind.run(problem, Stop.afterEvaluations(500));
    assertThat(Feasibility.violation(rival.best())).isZero();
    assertThat(rival.best().objectives()[0])
        .isEqualTo(feasible.stream().min(Double::compare).orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void undefinedPointsAreNeverTheBest(Kind kind) {
    DoubleProblem problem = square((x, g) -> x[0] < 1 ? Double.NaN : x[0] + x[1]);
    assertThat(kind.run(problem, Stop.afterEvaluations(2000)).best().objectives()[0])
        .isBetween(1.0, 1.1);
  }

  @ParameterizedTest
  @EnumSource
  void noPointIsOutOfBoundsWhenTheyAreFixedOrHuge(Kind kind) {
    for (double upper : new double[] {0, 2, 1.7e308}) {
      var problem =
          new Custom(
              List.of(Bounds.create(1.0, 1.0), Bounds.create(0.0, upper)),
              (x, g) -> {
                assertThat(x[0] == 1 && x[1] >= 0 && x[1] <= upper).isTrue();
                return Math.sqrt(x[1]);
              });
      assertThat(kind.run(problem, Stop.afterEvaluations(2000)).best().variables()).contains(1.0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsTheRunAtOnceAndImprovementsAreReported(Kind kind) {
    Rival rival = kind.on(new Sphere(2)).setStop(Stop.afterEvaluations(100_000)).build();
    List<Long> improvements = new ArrayList<>();
    rival.onImprovement(
        (evaluation, objective, violation) -> {
          improvements.add(evaluation);
          if (objective < 1e-3) {
            Thread.currentThread().interrupt();
          }
        });
    rival.run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(rival.stopReason()).isEqualTo(StopReason.REQUESTED);
    assertThat(improvements).isSorted().startsWith(1L).endsWith(rival.evaluations());
  }

  @ParameterizedTest
  @EnumSource
  void whatTheObjectiveThrowsReachesTheUser(Kind kind) {
    var cause = new ArrayIndexOutOfBoundsException("in the objective");
    DoubleProblem problem =
        square(
            (x, g) -> {
              throw cause;
            });
    assertThatThrownBy(() -> kind.run(problem, Stop.paper()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("jMetal-" + kind + " on custom with seed 1")
        .hasCause(cause);
  }

  @ParameterizedTest
  @EnumSource
  void whatCannotWorkIsRefusedBeforeItRuns(Kind kind) {
    int least = kind == Kind.CMAES ? 2 : 4;
    RivalBuilder builder = kind.on(new Sphere(2)).setStop(Stop.afterEvaluations(50));
    assertThat(ran(builder.setPopulationSize(least)).evaluations()).isEqualTo(50);
    assertThatThrownBy(() -> builder.setPopulationSize(least - 1).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least " + least);
    assertThatThrownBy(() -> kind.on(new ZDT1())).hasMessageContaining("2 objectives");
  }

  @Test
  void cmaesEndsByItselfOnceItHasCollapsed() {
    List<DoubleProblem> problems =
        List.of(new Sphere(1), Cec2005.F9.problem(2), square((x, g) -> x[0]), square((x, g) -> 0));
    for (DoubleProblem problem : problems) {
      Rival rival = Kind.CMAES.run(problem, Stop.afterEvaluations(10_000_000));
      assertThat(rival.stopReason()).isEqualTo(StopReason.OWN_RULE);
    }
  }

  @Test
  void cmaesSolvesTheRotatedEllipsoidFarFromTheOrigin() {
    Stop stop = Stop.errorAtMost(1e-8).or(Stop.afterEvaluations(20_000));
    assertThat(Kind.CMAES.run(Cec2005.F3.problem(10), stop).stopReason())
        .isEqualTo(StopReason.TARGET);
  }

  @Test
  void jmetalsCmaesLeftAloneStallsOnASphereThatItSolvesOnceMended() {
    // It cannot be seeded. Its step size runs away at an error near 1e-6, far from this bound.
    var stock =
        new CovarianceMatrixAdaptationEvolutionStrategy.Builder(new Sphere(10))
            .setMaxEvaluations(8000)
            .build();
    stock.run();
    assertThat(stock.result().objectives()[0]).isGreaterThan(1e-20);
    assertThat(Kind.CMAES.run(new Sphere(10), Stop.afterEvaluations(8000)).best().objectives()[0])
        .isLessThan(1e-20);
  }

  @Test
  void settingsHoldAllThatDecidesTheResult() {
    RivalBuilder builder = JmetalRivals.de(new Sphere(2), 0.1, 0.7);
    assertThat(builder.setStop(Stop.afterEvaluations(9)).build().settings())
        .isEqualTo(Map.of("population", 100, "cr", 0.1, "f", 0.7, "evaluations", 9L));
  }

  @Test
  void anyJmetalAlgorithmCanBeCountedAndMayEndByItsOwnBudget() {
    var builder =
        new RivalBuilder(
            "ES",
            new Sphere(2),
            20,
            counted ->
                new ElitistEvolutionStrategy<>(
                    counted, 20, 20, 200, new PolynomialMutation(0.5, 20)));
    assertThat(ran(builder.setStop(Stop.afterEvaluations(55))).evaluations()).isEqualTo(55);
    assertThat(ran(builder.setStop(Stop.afterEvaluations(5000))).stopReason())
        .isEqualTo(StopReason.OWN_RULE);
  }

  @Test
  void anAlgorithmThatBypassesTheCountedProblemFails() {
    var builder = new RivalBuilder("idle", new Sphere(2), 1, counted -> () -> {});
    assertThatThrownBy(() -> ran(builder)).hasMessageContaining("evaluated nothing");
  }

  private static Rival ran(RivalBuilder builder) {
    Rival rival = builder.build();
    rival.run();
    return rival;
  }

  private static double objectiveOfRun(Rival rival) {
    rival.run();
    return rival.result().get(0).objectives()[0];
  }

  /** On [0, 2] × [0, 2], with one constraint. */
  private static DoubleProblem square(ToDoubleBiFunction<double[], double[]> objective) {
    return new Custom(List.of(Bounds.create(0.0, 2.0), Bounds.create(0.0, 2.0)), objective);
  }

  private static final class Custom extends ArrayProblem {
    private final transient ToDoubleBiFunction<double[], double[]> objective;

    Custom(List<Bounds<Double>> bounds, ToDoubleBiFunction<double[], double[]> objective) {
      super("custom", bounds, 1);
      this.objective = objective;
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      return objective.applyAsDouble(x, constraints);
    }
  }
}
