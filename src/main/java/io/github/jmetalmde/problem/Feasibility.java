package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import java.util.Map;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling.PRECOMPUTED;

/**
 * The one order on points: feasible beats infeasible, then less violation, then the lower
 * objective. A point whose values are undefined has infinite violation, so it loses to all others.
 */
@Internal
public final class Feasibility {
  private static final double ROUNDING = 1e-9;

  private Feasibility() {}

  /**
   * By how much the constraints fall below 0 in all: 0 for a feasible point, and infinite if the
   * objective or a constraint is not finite.
   */
  public static double violation(double objective, double[] constraints) {
    double total = Double.isFinite(objective) ? 0 : Double.POSITIVE_INFINITY;
    for (double constraint : constraints) {
      if (!Double.isFinite(constraint)) {
        return Double.POSITIVE_INFINITY;
      }
      total -= Math.min(constraint, 0);
    }
    return total;
  }

  /** The same, or more if the problem has put a violation in jMetal's precomputed attributes. */
  public static double violation(DoubleSolution solution) {
    double total = violation(solution.objectives()[0], solution.constraints());
    Map<Object, Object> attributes = solution.attributes();
    if (attributes.get(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION) instanceof Double degree) {
      total = degree.isNaN() ? Double.POSITIVE_INFINITY : Math.max(total, Math.abs(degree));
    }
    if (total == 0
        && attributes.get(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS) instanceof Integer count) {
      return count;
    }
    return total;
  }

  /** The violation of a solution that only those attributes show to be infeasible, or else 0. */
  public static double flagged(DoubleSolution solution) {
    return violation(solution.objectives()[0], solution.constraints()) == 0
        ? violation(solution)
        : 0;
  }

  /** Puts {@code violation} in those attributes if the values do not show any, or clears them. */
  public static void flag(DoubleSolution solution, double violation) {
    Map<Object, Object> attributes = solution.attributes();
    if (violation > 0 && violation(solution.objectives()[0], solution.constraints()) == 0) {
      attributes.put(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION, -violation);
      attributes.put(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS, 1);
    } else {
      attributes.remove(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION);
      attributes.remove(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS);
    }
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

  /** Whether a feasible {@code objective} shows, beyond rounding, that {@code optimum} is wrong. */
  public static boolean disproves(double objective, double optimum) {
    return objective < optimum - ROUNDING * Math.max(1, Math.abs(optimum));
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
