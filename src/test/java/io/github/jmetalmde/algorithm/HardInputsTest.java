package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.docr.solve.FourBusProblem;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.PlainProblem;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** Inputs that have broken other DE libraries, on every algorithm of the engine. */
class HardInputsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Stop BUDGET = Stop.afterEvaluations(3000);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("names")
  @interface ForEachAlgorithm {}

  static Stream<String> names() {
    return Algorithms.own().stream().map(AlgorithmEntry::name);
  }

  static Stream<Function<DoubleProblem, DeBuilder<?>>> builders() {
    return Stream.concat(
        Stream.of(Scheme.values()).map(scheme -> problem -> new MdeBuilder(problem, scheme)),
        Stream.of(
            OdeBuilder::new,
            DepcBuilder::new,
            LshadeBuilder::new,
            JsoBuilder::new,
            LsrtdeBuilder::new,
            problem -> new LsrtdeBuilder(problem).setImmediateUpdating(false)));
  }

  static Stream<Function<DoubleProblem, DeBuilder<?>>> buildersWithoutAPopulation() {
    return Stream.of(AutoMdeBuilder::new, CmaesBuilder::new);
  }

  @ParameterizedTest
  @MethodSource({"builders", "buildersWithoutAPopulation"})
  void oneSeedGivesOneResultOnAnyNumberOfThreadsEvenWithNoise(
      Function<DoubleProblem, DeBuilder<?>> builder) {
    for (DoubleProblem problem : List.of(new NoisyQuartic(5), new FourBusProblem(), bowl())) {
      List<String> results = new ArrayList<>();
      for (int threads : new int[] {0, 0, 1, 4}) {
        DeBuilder<?> next = builder.apply(problem).setSeed(7).setStop(Stop.afterEvaluations(777));
        var pool = new ForkJoinPool(Math.max(1, threads));
        if (threads > 0) {
          next.setSolutionListEvaluator(new Pooled(pool));
        }
        DeAlgorithm algorithm = next.build();
        algorithm.run();
        pool.shutdown();
        results.add(algorithm.best() + " " + algorithm.population() + algorithm.evaluations());
      }
      assertThat(results).containsOnly(results.get(0));
    }
  }

  @ForEachAlgorithm
  void minimumOnAConstraintIsFoundFeasible(String name) {
    var problem = new PlainProblem(x -> x[0], 0, 2).subjectTo(x -> x[0] - 1);

    DoubleSolution best = run(name, problem, Stop.afterEvaluations(6000)).best();

    assertThat(best.variables().get(0)).isBetween(1.0, 1 + 1e-4);
    assertThat(ConstraintHandling.isFeasible(best)).isTrue();
  }

  @ForEachAlgorithm
  void violationInJmetalsPrecomputedAttributesCounts(String name) {
    List<BiConsumer<DoubleSolution, Double>> reports =
        List.of(
            (solution, x) ->
                ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, x - 1)),
            (solution, x) ->
                ConstraintHandling.numberOfViolatedConstraints(solution, x < 1 ? 1 : 0));
    for (var report : reports) {
      var problem =
          new PlainProblem(x -> x[0], 0, 2) {
            @Override
            public DoubleSolution evaluate(DoubleSolution solution) {
              report.accept(solution, solution.variables().get(0));
              return super.evaluate(solution);
            }
          };

      assertThat(run(name, problem, BUDGET).best().objectives()[0]).isBetween(1.0, 1.01);
    }
  }

  @ForEachAlgorithm
  void withNoFeasiblePointTheLeastViolatingIsReturnedAsInfeasible(String name) {
    var problem = new PlainProblem(x -> x[0], 0, 2).subjectTo(x -> -1 - Math.abs(x[0] - 1.5));

    DeAlgorithm algorithm = run(name, problem, papersRule(name));

    assertThat(algorithm.best().variables().get(0)).isCloseTo(1.5, within(1e-3));
    assertThat(ConstraintHandling.isFeasible(algorithm.best())).isFalse();
    assertThat(algorithm.stopReason())
        .isEqualTo(restarts(name) ? StopReason.GENERATIONS : StopReason.SPREAD);
  }

  @ForEachAlgorithm
  void undefinedHalfOfTheBoxIsNeverBestAndTheRunStopsNormally(String name) {
    for (double undefined : new double[] {Double.NaN, INFINITY, -INFINITY}) {
      var inObjective = new PlainProblem(x -> x[0] < 0 ? undefined : x[0], -1, 1);
      var inConstraint =
          new PlainProblem(x -> x[0], -1, 1).subjectTo(x -> x[0] < 0 ? undefined : 1);
      for (PlainProblem problem : List.of(inObjective, inConstraint)) {
        DeAlgorithm algorithm = run(name, problem, papersRule(name));

        assertThat(algorithm.best().objectives()[0]).isBetween(0.0, 1e-2);
        if (name.equals("LSRTDE")) {
          // Its front keeps the newest successes, not the best, so beside a wall it seldom gathers.
          assertThat(algorithm.stopReason()).isIn(StopReason.SPREAD, StopReason.EVALUATIONS);
        } else {
          assertThat(algorithm.stopReason())
              .isEqualTo(restarts(name) ? StopReason.GENERATIONS : StopReason.SPREAD);
        }
      }
    }
  }

  @ForEachAlgorithm
  void problemThatIsUndefinedEverywhereEndsInfeasibleAtItsBudget(String name) {
    DeAlgorithm algorithm =
        run(name, new PlainProblem(x -> Double.NaN, 0, 1), BUDGET.or(Stop.spreadBelow(1)));

    assertThat(algorithm.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(ConstraintHandling.isFeasible(algorithm.best())).isFalse();
  }

  @ForEachAlgorithm
  void variableWithEqualBoundsStaysPut(String name) {
    var problem = new PlainProblem(x -> x[0] + x[1], 1, 1, 0, 2);

    DeAlgorithm algorithm = run(name, problem, BUDGET);

    assertThat(problem.evaluated).allMatch(solution -> solution.variables().get(0) == 1);
    assertThat(algorithm.best().objectives()[0]).isCloseTo(1, within(1e-2));
  }

  @ForEachAlgorithm
  void unusableBoundsAreRefusedByTheVariablesNumber(String name) {
    double most = Double.MAX_VALUE;
    for (double[] bad : new double[][] {{-most, most}, {0, INFINITY}, {2, 1}, {Double.NaN, 1}}) {
      assertThatThrownBy(() -> run(name, new PlainProblem(x -> 0, 0, 1, bad[0], bad[1]), BUDGET))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("Variable 2 ");
    }
  }

  @ForEachAlgorithm
  void nothingIsEvaluatedOutsideTheBoundsEvenWhereMutantsOverflow(String name) {
    for (BoundHandling handling : BoundHandling.values()) {
      var problem = new PlainProblem(x -> Math.sqrt(x[0]), 0, 1, -8e307, 8e307, 1e308, 1.7e308);
      Settings settings = Settings.NONE.with(Parameter.BOUNDS, handling.name());

      build(name, problem, settings, Stop.afterEvaluations(1000)).run();

      assertThat(problem.evaluated)
          .allMatch(
              solution ->
                  IntStream.range(0, 3)
                      .allMatch(
                          j ->
                              solution.variables().get(j) >= solution.getBounds(j).getLowerBound()
                                  && solution.variables().get(j)
                                      <= solution.getBounds(j).getUpperBound()));
    }
  }

  @ForEachAlgorithm
  void budgetIsSpentExactlyAndTheBestOfItIsReturned(String name) {
    for (int budget : new int[] {1, 49, 50, 51, 101, 175, 1001}) {
      PlainProblem problem = bowl();

      DeAlgorithm algorithm =
          run(name, problem, Stop.afterEvaluations(budget).or(Stop.spreadBelow(1e-30)));

      assertThat(problem.evaluated).hasSize(budget);
      assertThat(algorithm.evaluations()).isEqualTo(budget);
      assertThat(algorithm.stopReason()).isEqualTo(StopReason.EVALUATIONS);
      assertThat(algorithm.best().objectives()[0]).isEqualTo(lowest(problem));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DE,4",
    "MDE1,3",
    "MDE2,3",
    "MDE3,3",
    "MDE4,4",
    "MDE5,3",
    "DE-rand-2,6",
    "DE-best-1,3",
    "DE-best-2,5",
    "DE-rand-to-best-1,5",
    "ODE,4",
    "DEPC,4",
    "LSHADE,4",
    "jSO,4"
  })
  void leastPopulationRunsAndOneLessIsRefusedNamingIt(String name, int least) {
    Settings tooFew = Settings.NONE.with(Parameter.POPULATION, least - 1);
    assertThatThrownBy(() -> build(name, bowl(), tooFew, BUDGET))
        .hasMessageEndingWith("needs a population of at least %d, but got %d.", least, least - 1);

    DeAlgorithm algorithm = build(name, bowl(), tooFew.with(Parameter.POPULATION, least), BUDGET);
    algorithm.run();
    assertThat(algorithm.evaluations()).isEqualTo(3000);
  }

  @ForEachAlgorithm
  void zeroCrossoverRateStillMovesTheOneVariable(String name) {
    var problem = new PlainProblem(x -> x[0] * x[0], -5, 5);
    DeAlgorithm algorithm = build(name, problem, Settings.NONE.with(Parameter.CR, 0), BUDGET);

    algorithm.run();

    assertThat(algorithm.best().objectives()[0]).isLessThan(1e-6);
  }

  @ForEachAlgorithm
  void twoObjectivesAreRefusedWithTheReason(String name) {
    assertThatThrownBy(() -> run(name, new ZDT1(), BUDGET))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ZDT1 has 2 objectives");
  }

  @ForEachAlgorithm
  void whatTheObjectiveThrowsReachesTheCallerWithTheRunsName(String name) {
    var cause = new ArithmeticException("no mesh");
    var calls = new AtomicInteger();
    var problem =
        new PlainProblem(
            x -> {
              if (calls.incrementAndGet() == 120) {
                throw cause;
              }
              return x[0];
            },
            0,
            1);
    DeAlgorithm algorithm = build(name, problem, population50(), BUDGET);

    assertThatThrownBy(algorithm::run)
        .hasMessageStartingWith(name + " on plain with seed 1 failed")
        .hasMessageContaining("no mesh")
        .cause()
        .isSameAs(cause);
    assertThat(algorithm.evaluations()).isEqualTo(119);
  }

  @ForEachAlgorithm
  void observerStopsTheRunWithNoFurtherEvaluation(String name) {
    PlainProblem problem = bowl();
    DeAlgorithm algorithm = build(name, problem, population50(), Stop.afterEvaluations(100_000));
    List<Integer> countsAtRequest = new ArrayList<>();
    algorithm
        .observable()
        .register(
            (source, data) -> {
              if (((DoubleSolution) data.get("BEST_SOLUTION")).objectives()[0] < 0.001) {
                countsAtRequest.add((Integer) data.get("EVALUATIONS"));
                algorithm.requestStop();
              }
            });

    algorithm.run();

    assertThat(countsAtRequest).containsExactly(problem.evaluated.size());
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.REQUESTED);
    assertThat(algorithm.best().objectives()[0]).isEqualTo(lowest(problem));
  }

  @ForEachAlgorithm
  void interruptStopsTheRunAtOnceAndStaysSet(String name) {
    var calls = new AtomicInteger();
    var problem =
        new PlainProblem(
            x -> {
              if (calls.incrementAndGet() == 173) {
                Thread.currentThread().interrupt();
              }
              return x[0];
            },
            0,
            1);

    DeAlgorithm algorithm = run(name, problem, BUDGET);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(calls).hasValue(173);
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.REQUESTED);
    assertThat(algorithm.best().objectives()[0]).isEqualTo(lowest(problem));
  }

  @ForEachAlgorithm
  void secondRunRepeatsTheFirst(String name) {
    DeAlgorithm algorithm = run(name, new NoisyQuartic(4), BUDGET);
    String first = algorithm.best().toString();

    algorithm.run();

    assertThat(algorithm.best()).hasToString(first);
    assertThat(algorithm.evaluations()).isEqualTo(3000);
  }

  /** An algorithm that restarts has no spread, and would go on for all 5000 generations. */
  private static Stop papersRule(String name) {
    return restarts(name) ? Stop.paper().or(Stop.afterGenerations(100)) : Stop.paper();
  }

  private static boolean restarts(String name) {
    return List.of("AutoMDE", "CMAES").contains(name);
  }

  private static PlainProblem bowl() {
    return new PlainProblem(x -> x[0] * x[0] + x[1] * x[1], -5, 5, -5, 5);
  }

  private static double lowest(PlainProblem problem) {
    return problem.evaluated.stream()
        .mapToDouble(point -> point.objectives()[0])
        .min()
        .orElseThrow();
  }

  private static Settings population50() {
    return Settings.NONE.with(Parameter.POPULATION, 50);
  }

  private static DeAlgorithm build(
      String name, DoubleProblem problem, Settings settings, Stop stop) {
    return (DeAlgorithm) Algorithms.named(name).factory().build(problem, settings, stop, 1);
  }

  private static DeAlgorithm run(String name, DoubleProblem problem, Stop stop) {
    DeAlgorithm algorithm = build(name, problem, population50(), stop);
    algorithm.run();
    return algorithm;
  }

  private record Pooled(ForkJoinPool pool) implements SolutionListEvaluator<DoubleSolution> {
    @Override
    public List<DoubleSolution> evaluate(
        List<DoubleSolution> all, Problem<DoubleSolution> problem) {
      pool.submit(() -> all.parallelStream().forEach(problem::evaluate)).join();
      return all;
    }

    @Override
    public void shutdown() {}
  }
}
