package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.moea.Moea.Line;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** MOEA's constraints and integer variables, as this library's algorithms see them. */
class ToJmetalTest {
  static final List<String> NAMES = Moea.ALL_KINDS;

  /** The constraint, then its signed values at 0.25 and at 1.75, worked out by hand. */
  static Stream<Arguments> constraints() {
    return Stream.of(
        Arguments.of(Equal.to(1, 0.125), -0.75, 0.75),
        Arguments.of(NotEqual.to(0.25, 0.125), -0.125, 1.375),
        Arguments.of(LessThan.value(1, 0.125), 0.625, -0.875),
        Arguments.of(LessThanOrEqual.to(1, 0.125), 0.875, -0.625),
        Arguments.of(GreaterThan.value(1, 0.125), -0.875, 0.625),
        Arguments.of(GreaterThanOrEqual.to(1, 0.125), -0.625, 0.875),
        Arguments.of(Between.values(1, 2, 0.125), -0.625, 0.375),
        Arguments.of(Outside.values(0, 1, 0.125), -0.375, 0.625));
  }

  @ParameterizedTest
  @MethodSource("constraints")
  void constraintsAreSignedAndViolatedExactlyAsInMoea(
      Constraint constraint, double low, double high) {
    Problem problem = new Line(1, s -> s.setConstraint(0, constraint.copy()), x -> x);

    assertThat(at(problem, 0.25).signedConstraint(0)).isEqualTo(low);
    assertThat(at(problem, 1.75).signedConstraint(0)).isEqualTo(high);
    assertThat(Declarations.of(MoeaBridge.toJmetal(problem)).isEquality(0))
        .isEqualTo(constraint instanceof Equal);
    for (int sixteenths = 0; sixteenths <= 32; sixteenths++) {
      double x = sixteenths / 16.0;
      assertThat(at(problem, x).violation())
          .isEqualTo(ProblemsByNameTest.evaluated(problem, x).getSumOfConstraintViolations());
    }
  }

  @Test
  void aSatisfiedConstraintShowsItsRoomEvenIfThatIsInfinite() {
    Line line = new Line(1, s -> s.setConstraint(0, GreaterThanOrEqual.to(1, 0)), x -> x);
    DoubleProblem problem = MoeaBridge.toJmetal(line);
    DoubleSolution point = problem.createSolution();
    point.variables().set(0, 1.5);

    assertThat(problem.evaluate(point).constraints()).containsExactly(0.5);
    assertThat(at(line.constrainedBy(x -> Double.POSITIVE_INFINITY), 0).violation()).isZero();
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void integersAreSearchedAndComeBackInMoeasType(String name) {
    assertSolved(solve(algorithm(name, new Mixed(), "mde.seed=1"), 4000));
  }

  @Test
  void theOperatorTakesIntegersToo() {
    PRNG.setSeed(1);
    assertSolved(solve(algorithm("GA", new Mixed(), "operator=mde1"), 4000));
  }

  private static void assertSolved(Solution best) {
    assertThat(BinaryIntegerVariable.getInt(best, 0, 2)).containsExactly(-3, 6);
    assertThat(RealVariable.getReal(best.getVariable(2))).isCloseTo(0.5, within(0.01));
    assertThat(best.getObjectiveValue(0)).isCloseTo(0.4 * 0.4 + 0.3 * 0.3, within(1e-4));
  }

  private static Point at(Problem problem, double x) {
    var point = new Point(1, 1);
    point.x()[0] = x;
    new Evaluator(MoeaBridge.toJmetal(problem), 0).evaluate(point, 0);
    return point;
  }

  /**
   * The squared distance to (−2.6, 6.3, 0.5), in two integers and a real. One is not Gray-coded.
   */
  private static final class Mixed extends AbstractProblem {
    Mixed() {
      super(3, 1);
    }

    @Override
    public void evaluate(Solution solution) {
      int[] whole = BinaryIntegerVariable.getInt(solution, 0, 2);
      double real = RealVariable.getReal(solution.getVariable(2));
      solution.setObjectiveValue(
          0, Math.pow(whole[0] + 2.6, 2) + Math.pow(whole[1] - 6.3, 2) + Math.pow(real - 0.5, 2));
    }

    @Override
    public Solution newSolution() {
      var solution = new Solution(3, 1);
      solution.setVariable(0, new BinaryIntegerVariable(-5, 5));
      solution.setVariable(1, new BinaryIntegerVariable(0, 10, false));
      solution.setVariable(2, new RealVariable(0, 1));
      return solution;
    }
  }
}
