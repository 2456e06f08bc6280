package io.github.jmetalmde.moea;

import org.moeaframework.core.Solution;

/**
 * A solution without constraints that can still be infeasible, as one of jMetal's can through its
 * attributes. A constraint added for that would bar every unconstrained problem from IBEA.
 */
final class FlaggedSolution extends Solution {
  private double violation;

  FlaggedSolution(int numberOfVariables, int numberOfObjectives) {
    super(numberOfVariables, numberOfObjectives);
  }

  private FlaggedSolution(FlaggedSolution original) {
    super(original);
    violation = original.violation;
  }

  void setViolation(double violation) {
    this.violation = violation;
  }

  @Override
  public boolean violatesConstraints() {
    return violation > 0;
  }

  @Override
  public double getSumOfConstraintViolations() {
    return violation;
  }

  @Override
  public FlaggedSolution copy() {
    return new FlaggedSolution(this);
  }
}
