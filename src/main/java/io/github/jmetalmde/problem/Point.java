package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** A candidate and its values. The engine makes each once and overwrites it from then on. */
@Internal
public final class Point implements Serializable {
  private final double[] x;
  private final double[] constraints;
  private double objective = Double.NaN;
  private double violation = Double.POSITIVE_INFINITY;

  /** The solution as evaluated, with whatever attributes the problem gave it. */
  private transient @Nullable DoubleSolution solution;

  public Point(int dimension, int numberOfConstraints) {
    x = new double[dimension];
    constraints = new double[numberOfConstraints];
  }

  /** A point with the variables and values of {@code solution}. */
  public static Point of(DoubleSolution solution) {
    var point = new Point(solution.variables().size(), solution.constraints().length);
    point.read(solution);
    return point;
  }

  /** The variables themselves, not a copy. */
  public double[] x() {
    return x;
  }

  public double objective() {
    return objective;
  }

  public double violation() {
    return violation;
  }

  public boolean beats(Point other) {
    return Feasibility.beats(objective, violation, other.objective, other.violation);
  }

  public void copyFrom(Point other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.constraints, 0, constraints, 0, constraints.length);
    objective = other.objective;
    violation = other.violation;
    solution = other.solution;
  }

  /** The constraint values, zeroed as in a new solution, for a problem to fill. */
  double[] blankConstraints() {
    Arrays.fill(constraints, 0);
    return constraints;
  }

  void setObjective(double value) {
    objective = value;
    violation = Feasibility.violation(value, constraints);
  }

  void read(DoubleSolution evaluated) {
    Solutions.getVariables(evaluated, x);
    System.arraycopy(evaluated.constraints(), 0, constraints, 0, constraints.length);
    objective = evaluated.objectives()[0];
    violation = Feasibility.violation(evaluated);
    solution = evaluated;
  }

  DoubleSolution toSolution(DoubleSolution template) {
    var copy = (DoubleSolution) (solution == null ? template : solution).copy();
    Solutions.setVariables(copy, x);
    copy.objectives()[0] = objective;
    System.arraycopy(constraints, 0, copy.constraints(), 0, constraints.length);
    if (violation > 0 && ConstraintHandling.isFeasible(copy)) {
      // jMetal looks only for constraints below 0, so of any other violation it has to be told.
      ConstraintHandling.overallConstraintViolationDegree(copy, -violation);
      ConstraintHandling.numberOfViolatedConstraints(copy, 1);
    }
    return copy;
  }
}
