package io.github.jmetalmde.user;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * What a constraint asks of its quantity. Algorithms see an equality as one constraint, and any
 * other limit as one for each end that it has.
 *
 * @param tolerance above 0 for an equality, whose two ends are the same, and otherwise 0
 */
@Internal
public record Limit(String name, double min, double max, double tolerance) implements Serializable {
  public static Limit atLeast(String name, double min) {
    return new Limit(name, Require.finite("min", min), Double.POSITIVE_INFINITY, 0);
  }

  public static Limit atMost(String name, double max) {
    return new Limit(name, Double.NEGATIVE_INFINITY, Require.finite("max", max), 0);
  }

  public static Limit between(String name, double min, double max) {
    if (Require.finite("min", min) >= Require.finite("max", max)) {
      throw new BadInputException(
          "min is %s and max is %s. %s"
              .formatted(
                  Decimal.of(min),
                  Decimal.of(max),
                  min > max ? "Swap them." : "Make it an equality, which has a tolerance."));
    }
    return new Limit(name, min, max, 0);
  }

  public static Limit equalTo(String name, double value, double tolerance) {
    Require.finite("equals", value);
    return new Limit(name, value, value, Require.positive("tolerance", tolerance));
  }

  boolean isEquality() {
    return min == max;
  }

  int constraints() {
    return isEquality() || Double.isInfinite(min) || Double.isInfinite(max) ? 1 : 2;
  }

  /** Writes its constraints from index {@code at} on, and returns the index after them. */
  int write(double quantity, double[] constraints, int at) {
    int next = at;
    if (min > Double.NEGATIVE_INFINITY) {
      constraints[next++] = quantity - min;
    }
    if (max < Double.POSITIVE_INFINITY && !isEquality()) {
      constraints[next++] = max - quantity;
    }
    return next;
  }

  /** How far {@code quantity} is from breaking it. Below 0 it is broken. */
  public double slack(double quantity) {
    return tolerance + Math.min(quantity - min, max - quantity);
  }

  /** The limit in words. */
  public String rule() {
    if (isEquality()) {
      return Decimal.of(min) + " within " + Decimal.of(tolerance);
    }
    if (constraints() == 2) {
      return Decimal.of(min) + " to " + Decimal.of(max);
    }
    return Double.isFinite(min) ? "at least " + Decimal.of(min) : "at most " + Decimal.of(max);
  }
}
