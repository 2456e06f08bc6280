package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.solve;
import static io.github.jmetalmde.moea.ProblemsByNameTest.evaluated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Feasibility;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** What a jMetal problem says beyond its values, as MOEA's own algorithms see it. */
class ToMoeaTest {
  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE", "GA", "NSGAII", "CMA-ES", "MDE4"})
  void wholeVariablesAndEqualitiesHold(String name) {
    Solution best =
        solve(algorithm(name, MoeaBridge.toMoea(new Declared()), "populationSize=40"), 4000);
    double[] x = RealVariable.getReal(best);

    assertThat(best.isFeasible()).isTrue();
    assertThat(x[0]).isEqualTo(2);
    assertThat(x[1]).isCloseTo(1.4, within(2e-3));
    assertThat(best.getConstraintValue(0)).isEqualTo(x[1] - 1.5);
  }

  @ParameterizedTest
  @CsvSource({"DE, 0", "DE, 1", "GA, 0", "CMA-ES, 0", "CMA-ES, 1", "MDE4, 0", "MDE4, 1"})
  void aViolationInAttributesAloneCounts(String name, int constraints) {
    Problem problem = MoeaBridge.toMoea(new AtLeastOne(constraints));

    assertThat(evaluated(problem, 0.25).copy().isFeasible()).isFalse();
    assertThat(evaluated(problem, 0.25).getSumOfConstraintViolations()).isEqualTo(0.75);
    for (Problem shown : List.of(problem, new ProblemWrapper(problem) {})) {
      Solution best = solve(algorithm(name, shown, "populationSize=20"), 1500);
      assertThat(best.isFeasible()).isTrue();
      assertThat(best.getObjectiveValue(0)).isBetween(1.0, 1.001);
    }
  }

  @ParameterizedTest
  @CsvSource({"MOEA-DE, 0", "MOEA-DE, 1", "MOEA-CMAES, 0", "MOEA-CMAES, 1"})
  void soItDoesForMoeasAlgorithmsInAStudy(String name, int constraints) {
    Stop stop = Stop.spreadBelow(1e-7).or(Stop.afterEvaluations(20_000));
    var rival =
        Algorithms.named(name).factory().build(new AtLeastOne(constraints), Settings.NONE, stop, 1);
    rival.run();

    assertThat(Feasibility.violation(rival.best())).isZero();
    assertThat(rival.best().objectives()[0]).isBetween(1.0, 1 + 1e-6);
  }

  @Test
  void whereItWouldBeLostItIsRefused() {
    try (var without = DistributedProblem.from(MoeaBridge.toMoea(new AtLeastOne(0)), 2);
        var with = DistributedProblem.from(MoeaBridge.toMoea(new AtLeastOne(1)), 2)) {
      assertThatThrownBy(() -> evaluated(without, 0).isFeasible())
          .hasMessageContaining("Declare one constraint");
      assertThat(evaluated(with, 0).isFeasible()).isFalse();
    }
  }

  @Test
  void anUnconstrainedProblemStaysUnconstrained() {
    assertThat(solve(algorithm("IBEA", MoeaBridge.toMoea(new ZDT1(3))), 200).getConstraintValues())
        .isEmpty();
  }

  /** Least (n − 2.2)² + y with a whole n and y = 1.5 ± 0.1: at n = 2 and y = 1.4. */
  private static final class Declared extends ArrayProblem {
    Declared() {
      super("declared", box(2, 0, 4), 1);
      declareWholeVariables(0);
      declareEquality(0, 0.1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      constraints[0] = x[1] - 1.5;
      return Math.pow(x[0] - 2.2, 2) + x[1];
    }
  }

  /** Minimise x on [0, 2] with x ≥ 1. It writes no constraint, however many it declares. */
  private static final class AtLeastOne extends AbstractDoubleProblem {
    AtLeastOne(int constraints) {
      numberOfObjectives(1);
      numberOfConstraints(constraints);
      variableBounds(List.of(0.0), List.of(2.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double x = solution.variables().get(0);
      solution.objectives()[0] = x;
      if (x < 1) {
        ConstraintHandling.overallConstraintViolationDegree(solution, x - 1);
      }
      return solution;
    }
  }
}
