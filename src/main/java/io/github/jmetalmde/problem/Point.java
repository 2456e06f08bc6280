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

  /** The constraints with each equality's residual: the same array until an equality is seen. */
  private double[] signed;

  /** Those of a {@link Measured} problem; null for any other. */
  private double @Nullable [] quantities;

  private @Nullable String failure;
  private double objective = Double.NaN;
  private double violation = Double.POSITIVE_INFINITY;

  /** The solution as evaluated, with whatever attributes the problem gave it. */
  private transient @Nullable DoubleSolution solution;

  private transient double @Nullable [] rounded;

  public Point(int dimension, int numberOfConstraints) {
    x = new double[dimension];
    constraints = new double[numberOfConstraints];
    signed = constraints;
  }

  /** A point with the variables and values of {@code solution}. */
  public static Point of(DoubleSolution solution) {
    var point = new Point(solution.variables().size(), solution.constraints().length);
    point.read(solution, Declarations.NONE);
    return point;
  }

  /**
   * The variables themselves, not a copy. Whole ones are not rounded here, since a population on a
   * grid soon runs out of differences. {@link Evaluator#solution} rounds them.
   */
  public double[] x() {
    return x;
  }

  public double objective() {
    return objective;
  }

  public double violation() {
    return violation;
  }

  /** An inequality's value, or a declared equality's signed residual. */
  public double signedConstraint(int index) {
    return signed[index];
  }

  /** Why its evaluation failed, or null if that returned. */
  public @Nullable String failure() {
    return failure;
  }

  /** Makes an objective that is to be maximised one to minimise. */
  public void negate() {
    objective = -objective;
  }

  public boolean beats(Point other) {
    return Feasibility.beats(objective, violation, other.objective, other.violation);
  }

  /** The order of {@link #beats}, for sorting. */
  public static int bestFirst(Point one, Point other) {
    return one.beats(other) ? -1 : other.beats(one) ? 1 : 0;
  }

  public void copyFrom(Point other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.constraints, 0, constraints, 0, constraints.length);
    if (other.hasResiduals()) {
      keepSigned(other.signed);
    }
    if (other.quantities != null) {
      keepQuantities(other.quantities);
    }
    failure = other.failure;
    objective = other.objective;
    violation = other.violation;
    solution = other.solution;
  }

  /** The constraint values, zeroed as in a new solution, for a problem to fill. */
  double[] blankConstraints() {
    Arrays.fill(constraints, 0);
    return constraints;
  }

  /** The variables for a problem: the array itself, or a rounded copy if some are whole. */
  double[] given(Declarations declared) {
    if (!declared.hasWholeVariables()) {
      return x;
    }
    if (rounded == null) {
      rounded = new double[x.length];
    }
    System.arraycopy(x, 0, rounded, 0, x.length);
    declared.round(rounded);
    return rounded;
  }

  /** The array of quantities, for a problem to fill. */
  double[] quantities(int count) {
    if (quantities == null) {
      quantities = new double[count];
    }
    return quantities;
  }

  private void keepQuantities(double[] values) {
    System.arraycopy(values, 0, quantities(values.length), 0, values.length);
  }

  private boolean hasResiduals() {
    return signed != constraints;
  }

  private void keepSigned(double[] values) {
    if (!hasResiduals()) {
      signed = new double[constraints.length];
    }
    System.arraycopy(values, 0, signed, 0, signed.length);
  }

  /** Takes what an {@link ArrayProblem} made of the variables, and its objective. */
  void setEvaluated(double[] evaluated, double value, Declarations declared) {
    if (evaluated != x) {
      takeRepairs(evaluated, declared);
    }
    if (declared.hasEqualities()) {
      keepSigned(constraints);
      declared.residualsToSlack(constraints);
    }
    failure = null;
    objective = value;
    violation = Feasibility.violation(value, constraints);
  }

  /** Makes the point undefined. */
  void setFailed(String reason) {
    Arrays.fill(constraints, Double.NaN);
    Arrays.fill(signed, Double.NaN);
    if (quantities != null) {
      Arrays.fill(quantities, Double.NaN);
    }
    failure = reason;
    objective = Double.NaN;
    violation = Double.POSITIVE_INFINITY;
    solution = null;
  }

  /** Takes a stored answer. The constraints have been written from its quantities. */
  void restore(Answer answer, double[] evaluated, Declarations declared) {
    setEvaluated(evaluated, answer.objective(), declared);
    failure = answer.failure();
    violation = answer.violation();
    solution = null;
  }

  Answer toAnswer(Declarations declared) {
    double[] reported = quantities == null ? signed : quantities;
    return new Answer(given(declared).clone(), objective, reported.clone(), violation, failure);
  }

  private void takeRepairs(double[] evaluated, Declarations declared) {
    for (int j = 0; j < x.length; j++) {
      if (!declared.isWhole(j) || declared.rounded(j, x[j]) != evaluated[j]) {
        x[j] = evaluated[j];
      }
    }
  }

  void read(DoubleSolution evaluated, Declarations declared) {
    if (declared.hasWholeVariables()) {
      takeRepairs(Solutions.variables(evaluated), declared);
    } else {
      Solutions.getVariables(evaluated, x);
    }
    double[] residuals = constraints.length > 0 ? Declarations.signed(evaluated) : null;
    if (residuals != null) {
      keepSigned(residuals);
    }
    double[] measured = Measured.quantitiesOf(evaluated);
    if (measured != null) {
      keepQuantities(measured);
    }
    failure = null;
    System.arraycopy(evaluated.constraints(), 0, constraints, 0, constraints.length);
    objective = evaluated.objectives()[0];
    violation = Feasibility.violation(evaluated);
    solution = evaluated;
  }

  DoubleSolution toSolution(DoubleSolution template, Declarations declared) {
    var copy = (DoubleSolution) (solution == null ? template : solution).copy();
    Solutions.setVariables(copy, declared.rounded(x));
    copy.objectives()[0] = objective;
    System.arraycopy(constraints, 0, copy.constraints(), 0, constraints.length);
    if (hasResiduals()) {
      Declarations.keepSigned(copy, signed);
    }
    if (quantities != null) {
      copy.attributes().put(Measured.QUANTITIES, quantities.clone());
    }
    if (violation > 0 && ConstraintHandling.isFeasible(copy)) {
      // jMetal looks only for constraints below 0, so of any other violation it has to be told.
      ConstraintHandling.overallConstraintViolationDegree(copy, -violation);
      ConstraintHandling.numberOfViolatedConstraints(copy, 1);
    }
    return copy;
  }
}
