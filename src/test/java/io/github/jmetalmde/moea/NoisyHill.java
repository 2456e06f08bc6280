package io.github.jmetalmde.moea;

import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** Maximise 11 − |x|² with x₁ ≤ −1, less a little noise from MOEA's generator: at most 10. */
public final class NoisyHill extends AbstractProblem {
  public NoisyHill(int dimension) {
    super(dimension, 1, 1);
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = RealVariable.getReal(solution);
    double noise = PRNG.nextDouble(0, 1e-6);
    double height = 11 - noise;
    for (double value : x) {
      height -= value * value;
    }
    solution.setObjectiveValue(0, height);
    solution.setConstraintValue(0, x[0]);
    solution.setAttribute("noise", noise);
  }

  @Override
  public Solution newSolution() {
    var solution = new Solution(numberOfVariables, 1, 1);
    for (int j = 0; j < numberOfVariables; j++) {
      solution.setVariable(j, new RealVariable(-3, 3));
    }
    solution.setObjective(0, new Maximize());
    solution.setConstraint(0, LessThanOrEqual.to(-1));
    return solution;
  }
}
