package io.github.jmetalmde.moea;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.problem.Solutions;
import java.util.Objects;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A jMetal problem as MOEA Framework sees it. */
final class MoeaView extends AbstractProblem {
  /** MOEA's default of 1e-10 would call a relay pair coordinated that is not. */
  private static final double NO_TOLERANCE = 0;

  private final DoubleProblem original;
  private final Box box;
  private final DoubleSolution template;

  MoeaView(DoubleProblem original) {
    super(
        original.numberOfVariables(),
        original.numberOfObjectives(),
        original.numberOfConstraints());
    this.original = original;
    box = new Box(Evaluator.nameOf(original), original.variableBounds());
    template = original.createSolution();
  }

  DoubleProblem original() {
    return original;
  }

  @Override
  public String getName() {
    return Evaluator.nameOf(original);
  }

  @Override
  public Solution newSolution() {
    var solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int j = 0; j < numberOfVariables; j++) {
      solution.setVariable(j, new RealVariable(box.lower(j), box.upper(j)));
    }
    for (int k = 0; k < numberOfConstraints; k++) {
      solution.setConstraint(k, GreaterThanOrEqual.to(0, NO_TOLERANCE));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = RealVariable.getReal(solution);
    if (original instanceof ArrayProblem array) {
      double[] constraints = new double[numberOfConstraints];
      Declarations declared = Declarations.of(array);
      declared.round(x);
      double objective =
          array instanceof NoisyProblem noisy
              ? noisy.evaluate(x, constraints, PRNG.getRandom().nextLong())
              : array.evaluate(x, constraints);
      declared.residualsToSlack(constraints);
      write(x, new double[] {objective}, constraints, solution);
    } else {
      var point = (DoubleSolution) template.copy();
      Solutions.setVariables(point, x);
      write(Objects.requireNonNullElse(original.evaluate(point), point), solution);
    }
  }

  /** A new solution with the variables and values of {@code evaluated}. */
  Solution solution(DoubleSolution evaluated) {
    Solution solution = newSolution();
    write(evaluated, solution);
    return solution;
  }

  private static void write(DoubleSolution from, Solution to) {
    write(Solutions.variables(from), from.objectives(), from.constraints(), to);
  }

  private static void write(double[] x, double[] objectives, double[] constraints, Solution to) {
    RealVariable.setReal(to, x);
    to.setObjectiveValues(objectives);
    for (int k = 0; k < constraints.length; k++) {
      // MOEA takes NaN for a satisfied constraint.
      double value = Double.isFinite(constraints[k]) ? constraints[k] : Double.NEGATIVE_INFINITY;
      to.setConstraintValue(k, value);
    }
  }
}
