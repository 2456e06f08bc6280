package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem's bounds as arrays, checked so that any two points in it differ by a finite amount. */
@Internal
public final class Box implements Serializable {
  private final double[] lower;
  private final double[] upper;

  /**
   * Copies {@code bounds}.
   *
   * @param owner what to call the problem in an error
   * @throws BadInputException naming the first variable whose bounds cannot be searched
   */
  public Box(String owner, List<Bounds<Double>> bounds) {
    Require.between("The dimension of " + owner, bounds.size(), 1, Limits.DIMENSION);
    lower = new double[bounds.size()];
    upper = new double[bounds.size()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = bounds.get(j).getLowerBound();
      upper[j] = bounds.get(j).getUpperBound();
      if (lower[j] > upper[j]) {
        throw refusal(owner, j, "the lower is above the upper. Swap them.");
      }
      if (!Double.isFinite(upper[j] - lower[j])) {
        throw refusal(owner, j, "their range is not a finite number. Narrow them.");
      }
    }
  }

  private BadInputException refusal(String owner, int j, String reason) {
    return new BadInputException(
        "Variable %s (counted from 1) of %s has the bounds [%s, %s]: %s"
            .formatted(j + 1, owner, lower[j], upper[j], reason));
  }

  public int dimension() {
    return lower.length;
  }

  /** Differs, most likely, between different bounds, and is the same on every JVM. */
  public int checksum() {
    return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
  }

  public double lower(int j) {
    return lower[j];
  }

  public double upper(int j) {
    return upper[j];
  }

  /** False for NaN. */
  public boolean contains(int j, double value) {
    return value >= lower[j] && value <= upper[j];
  }

  /** Refuses a user's point that does not fit, calling it {@code name}. */
  public void requireInside(String name, double[] x) {
    if (x.length != dimension()) {
      throw new BadInputException(
          "%s has %s variables, but the problem has %s.".formatted(name, x.length, dimension()));
    }
    for (int j = 0; j < x.length; j++) {
      if (!contains(j, x[j])) {
        throw new BadInputException(
            "%s has %s for variable %s (counted from 1), outside [%s, %s]."
                .formatted(name, x[j], j + 1, lower[j], upper[j]));
      }
    }
  }

  public double clamp(int j, double value) {
    return Math.max(lower[j], Math.min(upper[j], value));
  }

  /** The value {@code share} of the way from the lower bound to the upper. */
  public double at(int j, double share) {
    return Math.min(upper[j], lower[j] + share * (upper[j] - lower[j]));
  }
}
