package io.github.jmetalmde.moea;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import java.util.Arrays;
import java.util.Objects;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A jMetal problem as MOEA Framework sees it. While it evaluates, it reads only a solution's
 * variables: under a {@code DistributedProblem}, reading anything else waits for the evaluation.
 */
final class MoeaView extends AbstractProblem {
  /** MOEA's default of 1e-10 would call a relay pair coordinated that is not. */
  private static final double NO_TOLERANCE = 0;

  private final DoubleProblem original;
  private final Box box;
  private final Declarations declared;
  private final DoubleSolution template;

  MoeaView(DoubleProblem original) {
    super(
        original.numberOfVariables(),
        original.numberOfObjectives(),
        original.numberOfConstraints());
    this.original = original;
    box = new Box(Evaluator.nameOf(original), original.variableBounds());
    declared = Declarations.of(original);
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
    Solution solution =
        numberOfConstraints == 0 && !(original instanceof ArrayProblem)
            ? new FlaggedSolution(numberOfVariables, numberOfObjectives)
            : new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int j = 0; j < numberOfVariables; j++) {
      solution.setVariable(j, new RealVariable(box.lower(j), box.upper(j)));
    }
    for (int k = 0; k < numberOfConstraints; k++) {
      solution.setConstraint(
          k,
          declared.isEquality(k)
              ? Equal.to(0, declared.tolerance(k))
              : GreaterThanOrEqual.to(0, NO_TOLERANCE));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = RealVariable.getReal(solution);
    declared.round(x);
    if (original instanceof ArrayProblem array) {
      double[] constraints = new double[numberOfConstraints];
      double objective =
          array instanceof NoisyProblem noisy
              ? noisy.evaluate(x, constraints, noiseSeed(solution, x))
              : array.evaluate(x, constraints);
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

  private static long noiseSeed(Solution solution, double[] x) {
    // Nothing seeds the generators of a DistributedProblem's threads.
    return solution instanceof FutureSolution future
        ? Seeds.derive(Arrays.hashCode(x), future.getDistributedEvaluationID())
        : Prng.nextSeed();
  }

  private void write(DoubleSolution from, Solution to) {
    double[] constraints = from.constraints().clone();
    double[] residuals = Declarations.signed(from);
    for (int k = 0; k < constraints.length; k++) {
      if (declared.isEquality(k)) {
        constraints[k] = residuals == null ? declared.tolerance(k) - constraints[k] : residuals[k];
      }
    }
    double flagged = Feasibility.flagged(from);
    if (to instanceof FlaggedSolution withoutConstraints) {
      withoutConstraints.setViolation(flagged);
    } else if (flagged > 0 && constraints.length > 0) {
      constraints[0] = -flagged - (declared.isEquality(0) ? declared.tolerance(0) : 0);
    } else if (flagged > 0) {
      throw new BadInputException(
          getName()
              + " reports a violation through ConstraintHandling, but declares no constraint,"
              + " so a wrapper such as DistributedProblem would lose it. Declare one constraint.");
    }
    write(Solutions.variables(from), from.objectives(), constraints, to);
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
