package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.describe;
import static io.github.jmetalmde.moea.Moea.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.moea.Moea.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Rastrigin;

class AutoMdeByNameTest {
  private static final double HS71_OPTIMUM = 17.0140173;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void solvesAnEqualityAndAnInequalityInFewEvaluationsOnAnyThreads(int seed) {
    Solution best = solveHs71(new Hs71(), seed);

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.getObjectiveValue(0)).isCloseTo(HS71_OPTIMUM, within(1e-5));
    try (var distributed = DistributedProblem.from(new Hs71(), 3)) {
      assertThat(describe(solveHs71(distributed, seed))).isEqualTo(describe(best));
    }
  }

  /** Many of MOEA's own problems write an inequality so: 0 where it holds, in the default type. */
  @Test
  void solvesAnInequalityThatIsWrittenAsItsViolation() {
    var problem = new Line(1, s -> {}, x -> x).constrainedBy(x -> Math.min(0, x * x - 2));
    Solution best = solve(algorithm("AutoMDE", problem, "mde.seed=1"), 1000);

    assertThat(best.getObjectiveValue(0)).isCloseTo(Math.sqrt(2), within(1e-6));
    assertThat(best.isFeasible()).isTrue();
  }

  @Test
  void needsNoBudgetAndGoesOnPastItsUsualOne() {
    var problem = new Line(x -> x);
    Algorithm algorithm = algorithm("AutoMDE", problem, "mde.seed=1");
    algorithm.run(100);
    algorithm.run(10_000);

    assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(problem.calls).isGreaterThan(10_000);
    assertThat(((Configurable) algorithm).getConfiguration().keySet())
        .doesNotContain("populationSize", "maxEvaluations");
  }

  @Test
  void aRunInStagesIsTheUnbrokenRunAndMeetsItsBudget() {
    Algorithm staged = algorithm("AutoMDE", new Rastrigin(3), "mde.seed=1", "maxEvaluations=777");
    Algorithm whole = algorithm("AutoMDE", new Rastrigin(3), "mde.seed=1", "maxEvaluations=777");
    staged.run(100);

    assertThat(describe(solve(staged, 1000))).isEqualTo(describe(solve(whole, 1000)));
    assertThat(staged.getNumberOfEvaluations()).isEqualTo(777);
  }

  private static Solution solveHs71(Problem problem, int seed) {
    return solve(algorithm("AutoMDE", problem, "mde.seed=" + seed, "maxEvaluations=1000"), 1000);
  }

  /** Hock and Schittkowski's problem 71. */
  private static final class Hs71 extends AbstractProblem {
    Hs71() {
      super(4, 1, 2);
    }

    @Override
    public void evaluate(Solution solution) {
      double[] x = RealVariable.getReal(solution);
      solution.setObjectiveValue(0, x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]);
      solution.setConstraintValue(0, x[0] * x[1] * x[2] * x[3]);
      solution.setConstraintValue(1, x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3]);
    }

    @Override
    public Solution newSolution() {
      var solution = new Solution(4, 1, 2);
      for (int j = 0; j < 4; j++) {
        solution.setVariable(j, new RealVariable(1, 5));
      }
      solution.setConstraint(0, GreaterThanOrEqual.to(25));
      solution.setConstraint(1, Equal.to(40));
      return solution;
    }
  }
}
