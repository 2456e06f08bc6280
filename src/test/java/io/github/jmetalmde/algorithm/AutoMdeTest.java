package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.auto.WholeProblems;
import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.benchmark.cec2006.Cec2006;
import io.github.jmetalmde.docr.solve.FourBusProblem;
import io.github.jmetalmde.docr.solve.RepairMode;
import io.github.jmetalmde.docr.solve.ThreeBusProblem;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.PlainProblem;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

class AutoMdeTest {
  private static final ToDoubleFunction<double[]> RIPPLED =
      x -> x[0] * x[0] + x[1] * x[1] + Math.sin(9 * x[0]) * Math.sin(7 * x[1]);

  @Test
  void withoutALimitItSpendsTenThousandEvaluationsForEachVariable() {
    for (Stop stop : List.of(Stop.objectiveAtMost(-1), Stop.spreadBelow(1))) {
      assertThat(run(new Rastrigin(2), stop, 1).evaluations()).isEqualTo(20_000);
    }
    assertThat(new AutoMdeBuilder(new Rastrigin(3)).build().settings())
        .containsExactly(Map.entry("evaluations", 30_000L));
    assertThat(run(new Rastrigin(1), Stop.afterGenerations(300), 1).evaluations())
        .isBetween(15_000L, 17_048L);
  }

  @Test
  void longerRunContinuesAShorterOne() {
    var shorter = new PlainProblem(RIPPLED, -5, 5, -5, 5);
    var longer = new PlainProblem(RIPPLED, -5, 5, -5, 5);

    run(shorter, Stop.afterEvaluations(3001), 1);
    run(longer, Stop.afterEvaluations(5000), 1);

    assertThat(points(longer).subList(0, 3001)).isEqualTo(points(shorter));
  }

  @Test
  void populationSizeIsRefused() {
    assertThatThrownBy(new AutoMdeBuilder(new Rastrigin(2)).setPopulationSize(50)::build)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("AutoMDE sizes its own populations");
  }

  @Test
  void startPointsComeFirstAndLeadIntoAWellThatNoSearchWouldFind() {
    var well =
        new PlainProblem(
            x -> Math.min(1e-6, Math.pow(x[0] - 3, 2) + Math.pow(x[1] + 4, 2)), -50, 50, -50, 50);
    List<DoubleSolution> starts = List.of(at(well, 1, 1), at(well, 3.0005, -4.0005));
    AutoMde algorithm =
        new AutoMdeBuilder(well)
            .setInitialPopulation(starts)
            .setSeed(1)
            .setStop(Stop.afterEvaluations(100))
            .build();

    algorithm.run();

    assertThat(points(well)).startsWith(List.of(1.0, 1.0), List.of(3.0005, -4.0005));
    assertThat(algorithm.best().objectives()[0]).isLessThan(1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e6, 1e15, 1e100})
  void wideBoundsCostNoPrecision(double bound) {
    ToDoubleFunction<double[]> ridge =
        x -> Math.abs(x[0] + x[1] - 3.75) + 10 * Math.abs(x[0] - x[1] + 1.25);
    for (double lower : new double[] {-bound / 3, 0}) {
      var problem = new PlainProblem(ridge, lower, bound, lower, bound);

      DoubleSolution best = run(problem, Stop.afterEvaluations(20_000), 1).best();

      assertThat(Solutions.variables(best))
          .containsExactly(new double[] {1.25, 2.5}, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void objectiveOfAnySizeIsMinimised(double size) {
    var problem = new PlainProblem(x -> size * Math.hypot(x[0] - 1, x[1] - 2), -5, 5, -5, 5);

    DoubleSolution best = run(problem, Stop.afterEvaluations(3000), 1).best();

    assertThat(Solutions.variables(best)).containsExactly(new double[] {1, 2}, within(1e-9));
  }

  @Test
  void boxOfOnePointSpendsItsBudgetThere() {
    var problem = new PlainProblem(x -> x[0] + x[1], 2, 2, 0, 0);

    run(problem, Stop.afterEvaluations(500), 1);

    assertThat(points(problem)).hasSize(500).containsOnly(List.of(2.0, 0.0));
  }

  @ParameterizedTest
  @EnumSource(names = {"TIGHTEN", "NONE"})
  void relayModelsTakeAtMost250EvaluationsOnAverage(RepairMode repair) {
    assertThat(meanCost(new ThreeBusProblem(repair), 1e-4, 5000)).isLessThan(250);
    assertThat(meanCost(new FourBusProblem(repair), 1e-4, 5000)).isLessThan(250);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"G02", "G20"})
  void constrainedProblemReachesItsPublishedOptimum(Cec2006 problem) {
    assertThat(run(problem.problem(), goal(1e-4, 50_000), 1).stopReason())
        .isEqualTo(StopReason.TARGET);
  }

  static Stream<DoubleProblem> wholeProblems() {
    return Stream.of(
        new WholeProblems.Commitment(6, true, 1),
        new WholeProblems.Commitment(8, false, 1),
        new WholeProblems.Knapsack(1),
        new WholeProblems.Pipes(1));
  }

  @ParameterizedTest
  @MethodSource("wholeProblems")
  void problemWithWholeVariablesReachesItsEnumeratedOptimum(DoubleProblem problem) {
    assertThat(run(problem, goal(1e-4, 100_000), 1).stopReason()).isEqualTo(StopReason.TARGET);
  }

  /** Each needs another search: axis, covariance, local. */
  @ParameterizedTest
  @EnumSource(names = {"F3", "F13", "F9"})
  void separableSharpAndSmoothFunctionsAreAllSolved(Bbob function) {
    assertThat(meanCost(function.problem(5, 1), 1e-8, 50_000)).isLessThan(15_000);
  }

  @Test
  void sumOfRotatedRastriginsInShuffledGroupsIsSolvedAGroupAtATime() {
    List<ArrayProblem> parts =
        IntStream.rangeClosed(1, 8).mapToObj(instance -> Bbob.F15.problem(3, instance)).toList();
    var sum =
        new ArrayProblem("sum", Collections.nCopies(24, Bounds.create(-5.0, 5.0)), 0) {
          @Override
          public double evaluate(double[] x, double[] constraints) {
            double total = 0;
            for (int k = 0; k < 8; k++) {
              total += parts.get(k).evaluate(new double[] {x[k], x[k + 8], x[k + 16]}, constraints);
            }
            return total;
          }
        };

    assertThat(run(sum, Stop.objectiveAtMost(1e-8), 1).stopReason()).isEqualTo(StopReason.TARGET);
  }

  @Test
  void papersRastriginTakesAtMost45000EvaluationsOnAverage() {
    assertThat(meanCost(new Rastrigin(30), 1e-8, 300_000)).isLessThan(45_000);
  }

  private static double meanCost(DoubleProblem problem, double error, int budget) {
    return LongStream.rangeClosed(1, 10)
        .mapToObj(seed -> run(problem, goal(error, budget), seed))
        .mapToDouble(
            run -> run.stopReason() == StopReason.TARGET ? run.evaluations() : Double.MAX_VALUE)
        .average()
        .orElseThrow();
  }

  private static Stop goal(double error, int budget) {
    return Stop.errorAtMost(error).or(Stop.afterEvaluations(budget));
  }

  private static DoubleSolution at(DoubleProblem problem, double... x) {
    DoubleSolution solution = problem.createSolution();
    Solutions.setVariables(solution, x);
    return solution;
  }

  private static List<List<Double>> points(PlainProblem problem) {
    return problem.evaluated.stream().map(DoubleSolution::variables).toList();
  }

  private static AutoMde run(DoubleProblem problem, Stop stop, long seed) {
    AutoMde algorithm = new AutoMdeBuilder(problem).setSeed(seed).setStop(stop).build();
    algorithm.run();
    return algorithm;
  }
}
