package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * What acts beside a device's curve, and is not the solver's to choose. Start from {@link #NONE}.
 *
 * @param highSetCurrent the primary amperes from which the high-set element trips, or +∞
 * @param highSetTime the seconds that it takes, unless the curve is faster still
 * @param addedDelay the seconds added to the curve's time, but not to the high-set's
 */
public record Elements(double highSetCurrent, double highSetTime, double addedDelay)
    implements Serializable {
  public static final Elements NONE = new Elements(Double.POSITIVE_INFINITY, 0, 0);

  public Elements {
    if (!(highSetCurrent > 0)) {
      throw new BadInputException("high_set_a must be above 0, but got " + highSetCurrent + ".");
    }
    Require.nonNegative("high_set_time", highSetTime);
    Require.nonNegative("added_delay", addedDelay);
  }

  public Elements withHighSet(double amperes, double seconds) {
    return new Elements(amperes, seconds, addedDelay);
  }

  public Elements withAddedDelay(double seconds) {
    return new Elements(highSetCurrent, highSetTime, seconds);
  }

  public boolean hasHighSet() {
    return highSetCurrent < Double.POSITIVE_INFINITY;
  }

  /** The high-set's time at {@code current}; infinite where it stays still. */
  public double highSetSeconds(double current) {
    return current >= highSetCurrent ? highSetTime : Double.POSITIVE_INFINITY;
  }
}
