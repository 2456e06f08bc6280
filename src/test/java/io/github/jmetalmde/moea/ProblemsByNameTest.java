package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.problem.ArrayProblem;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Rastrigin;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;

class ProblemsByNameTest {
  @Test
  void everyBuiltInProblemIsRegistered() {
    assertThat(ProblemFactory.getInstance().getAllRegisteredProblems())
        .containsAll(Problems.all().stream().map(entry -> "mde-" + entry.name()).toList());
  }

  @Test
  void moeasOwnNamesStayItsOwn() {
    assertThat(problem("rastrigin")).isInstanceOf(Rastrigin.class);
    assertThat(problem("mde-rastrigin").getNumberOfVariables()).isEqualTo(30);
    assertThat(problem("Shubert").getNumberOfVariables()).isEqualTo(2);
    var ours = new MdeProblemProvider();
    assertThat(ProblemFactory.getInstance().getAllRegisteredProblems())
        .filteredOn(name -> !name.startsWith("mde-"))
        .allMatch(name -> ours.getProblem(name) == null);
  }

  @Test
  void rastriginAgreesWithMoeasOwn() {
    assertThat(evaluated(problem("mde-rastrigin_3"), 0.3).getObjectiveValue(0))
        .isCloseTo(evaluated(new Rastrigin(3), 0.3).getObjectiveValue(0), within(1e-12));
  }

  @Test
  void referenceSetHoldsTheOptimum() {
    assertThat(
            ProblemFactory.getInstance().getReferenceSet("docr-4bus").get(0).getObjectiveValue(0))
        .isCloseTo(3.669371, within(1e-6));
  }

  @Test
  void badSuffixIsRefusedWithTheReason() {
    assertThatThrownBy(() -> problem("mde-sphere_0")).hasMessageContaining("dimension must be");
    assertThatThrownBy(() -> problem("mde-himmelblau_3")).hasMessageContaining("has 2 variables");
    assertThatThrownBy(() -> problem("docr-3bus_tigten")).hasMessageContaining("\"tighten\"?");
    assertThatThrownBy(() -> problem("mde-none")).isInstanceOf(ProviderNotFoundException.class);
  }

  @Test
  void moeasOwnAlgorithmGetsRepairedRelaySettings() {
    PRNG.setSeed(1);
    Solution best = Moea.solve(algorithm("DE", problem("docr-3bus"), "populationSize=20"), 2000);
    assertThat(best.isFeasible()).isTrue();
    assertThat(best.getObjectiveValue(0)).isBetween(4.780650, 4.9);

    Problem unrepaired = problem("docr-3bus_none");
    Solution again = unrepaired.newSolution();
    RealVariable.setReal(again, RealVariable.getReal(best));
    unrepaired.evaluate(again);
    assertThat(Moea.describe(again)).isEqualTo(Moea.describe(best));
  }

  @Test
  void noiseFollowsThePrngSeed() {
    Problem noisy = problem("noisy-quartic_2");
    PRNG.setSeed(1);
    double first = evaluated(noisy, 0).getObjectiveValue(0);
    assertThat(evaluated(noisy, 0).getObjectiveValue(0)).isNotEqualTo(first);
    PRNG.setSeed(1);
    assertThat(evaluated(noisy, 0).getObjectiveValue(0)).isEqualTo(first);
  }

  @Test
  void constraintsHaveNoToleranceAndNanViolates() {
    Problem problem =
        MoeaBridge.toMoea(
            new ArrayProblem("root", new ZDT1(2).variableBounds(), 1) {
              @Override
              public double evaluate(double[] x, double[] constraints) {
                constraints[0] = Math.sqrt(x[0] - 0.5) - 1e-300;
                return 0;
              }
            });
    assertThat(evaluated(problem, 0).isFeasible()).isFalse();
    assertThat(evaluated(problem, 0.5).isFeasible()).isFalse();
    assertThat(evaluated(problem, 1).isFeasible()).isTrue();
  }

  @Test
  void anyJmetalProblemWithRealVariablesCanBeShown() {
    assertThat(evaluated(MoeaBridge.toMoea(new ZDT1()), 0.25).getObjectiveValues())
        .containsExactly(evaluated(problem("ZDT1"), 0.25).getObjectiveValues(), within(1e-12));
  }

  @Test
  void noNameHoldsTheSuffixsUnderscore() {
    assertThat(Problems.all()).extracting(ProblemEntry::name).noneMatch(name -> name.contains("_"));
  }

  static Solution evaluated(Problem problem, double everyVariable) {
    double[] x = new double[problem.getNumberOfVariables()];
    Arrays.fill(x, everyVariable);
    Solution solution = problem.newSolution();
    RealVariable.setReal(solution, x);
    problem.evaluate(solution);
    return solution;
  }
}
