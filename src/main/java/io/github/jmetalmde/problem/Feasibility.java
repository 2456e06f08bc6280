package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * The one order on points: feasible beats infeasible, then less violation, then the lower
 * objective. A point whose values are undefined has infinite violation, so it loses to all others.
 */
@Internal
public final class Feasibility {
  private Feasibility() {}

  /**
   * By how much the constraints fall below 0 in all: 0 for a feasible point, and infinite if the
   * objective is NaN or +∞ or a constraint is not finite.
   */
  public static double violation(double objective, double[] constraints) {
    double total = objective < Double.POSITIVE_INFINITY ? 0 : Double.POSITIVE_INFINITY;
    for (double constraint : constraints) {
      if (!Double.isFinite(constraint)) {
        return Double.POSITIVE_INFINITY;
      }
      total -= Math.min(constraint, 0);
    }
    return total;
  }

  public static double violation(DoubleSolution solution) {
    return violation(solution.objectives()[0], solution.constraints());
  }

  public static boolean beats(DoubleSolution one, DoubleSolution other) {
    return beats(one.objectives()[0], violation(one), other.objectives()[0], violation(other));
  }

  /**
   * The highest objective whose error, computed as objective − optimum, is within {@code error}.
   */
  public static double objectiveWithin(double error, double optimum) {
    double objective = optimum + error;
    return objective - optimum > error ? Math.nextDown(objective) : objective;
  }

  /** Whether the first point is strictly better than the other. */
  public static boolean beats(
      double objective, double violation, double otherObjective, double otherViolation) {
    if (violation != otherViolation) {
      return violation < otherViolation;
    }
    return objective < otherObjective || (Double.isNaN(otherObjective) && !Double.isNaN(objective));
  }
}
