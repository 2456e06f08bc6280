package io.github.jmetalmde.moea;

import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;

/**
 * A constraint of MOEA Framework as a signed number. MOEA itself gives only a violation, which is
 * flat where the constraint holds, and jumps by its epsilon where it stops holding.
 */
final class Slack {
  private Slack() {}

  /** The room that is left, or else minus MOEA's violation, so that points rank as in MOEA. */
  static double forRanking(Constraint constraint) {
    double violation = constraint.getMagnitudeOfViolation();
    if (violation != 0) {
      return -violation;
    }
    // To the engine an infinite value is an undefined one.
    double distance = distance(constraint);
    return distance > 0 ? Math.min(distance, Double.MAX_VALUE) : 0;
  }

  /** The same without the jump, for searches that take slopes. */
  static double smooth(Constraint constraint) {
    double ranking = forRanking(constraint);
    double distance = distance(constraint);
    return ranking < 0 && distance < 0 ? distance : ranking;
  }

  /** The signed residual of a constraint that new solutions have as an {@link Equal}. */
  static double residual(Constraint constraint) {
    return constraint instanceof Equal equal && !Double.isNaN(equal.getValue())
        ? equal.getValue() - equal.getThreshold()
        : constraint.getMagnitudeOfViolation();
  }

  /** How far the value is inside what is allowed. NaN if it is unset, or of a user's own type. */
  private static double distance(Constraint constraint) {
    double value = constraint.getValue();
    if (constraint instanceof LessThanOrEqual most) {
      return most.getThreshold() - value + most.getEpsilon();
    } else if (constraint instanceof GreaterThanOrEqual least) {
      return value - least.getThreshold() + least.getEpsilon();
    } else if (constraint instanceof LessThan below) {
      return below.getThreshold() - value - below.getEpsilon();
    } else if (constraint instanceof GreaterThan above) {
      return value - above.getThreshold() - above.getEpsilon();
    } else if (constraint instanceof Equal equal) {
      return equal.getEpsilon() - Math.abs(value - equal.getThreshold());
    } else if (constraint instanceof NotEqual other) {
      return Math.abs(value - other.getThreshold()) - other.getEpsilon();
    } else if (constraint instanceof Between in) {
      return Math.min(value - in.getLower(), in.getUpper() - value) + in.getEpsilon();
    } else if (constraint instanceof Outside out) {
      return Math.max(out.getLower() - value, value - out.getUpper()) - out.getEpsilon();
    }
    return Double.NaN;
  }
}
