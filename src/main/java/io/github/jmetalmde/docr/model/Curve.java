package io.github.jmetalmde.docr.model;

import static io.github.jmetalmde.docr.model.Decimals.brief;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A time-current characteristic: t = TDS · (a / (M^p − 1) + b), M being current over pickup. With
 * {@code a} = 0 the time is definite. The curve of a fuse is a {@link #table} instead.
 *
 * @param points those of a table, by rising current; empty for a formula
 */
public record Curve(String name, double a, double p, double b, List<TimePoint> points)
    implements Serializable {
  public static final Curve IEC_SI = new Curve("IEC_SI", 0.14, 0.02, 0);
  public static final Curve IEC_VI = new Curve("IEC_VI", 13.5, 1, 0);
  public static final Curve IEC_EI = new Curve("IEC_EI", 80, 2, 0);
  public static final Curve IEC_LTI = new Curve("IEC_LTI", 120, 1, 0);
  public static final Curve IEEE_MI = new Curve("IEEE_MI", 0.0515, 0.02, 0.114);
  public static final Curve IEEE_VI = new Curve("IEEE_VI", 19.61, 2, 0.491);
  public static final Curve IEEE_EI = new Curve("IEEE_EI", 28.2, 2, 0.1217);
  public static final Curve US_U1 = new Curve("US_U1", 0.0104, 0.02, 0.0226);
  public static final Curve US_U2 = new Curve("US_U2", 5.95, 2, 0.180);
  public static final Curve US_U3 = new Curve("US_U3", 3.88, 2, 0.0963);
  public static final Curve US_U5 = new Curve("US_U5", 0.00342, 0.02, 0.00262);
  public static final Curve DT = new Curve("DT", 0, 1, 1);

  /** The curves that every case can name. */
  public static final List<Curve> STANDARD =
      List.of(
          IEC_SI, IEC_VI, IEC_EI, IEC_LTI, IEEE_MI, IEEE_VI, IEEE_EI, US_U1, US_U2, US_U3, US_U5,
          DT);

  public Curve {
    Require.nonNegative("a", a);
    Require.nonNegative("b", b);
    if (!(p >= 0.01 && p <= 10)) {
      throw new BadInputException("p must be from 0.01 to 10, but got " + p + ".");
    }
    points = List.copyOf(points);
    requireFalling(points);
    if (a + b == 0 && points.isEmpty()) {
      throw new BadInputException("a and b are both 0, so the relay would take no time.");
    }
  }

  /** A formula. */
  public Curve(String name, double a, double p, double b) {
    this(name, a, p, b, List.of());
  }

  /**
   * The curve of a fixed device: straight lines between the points on log-log axes. The device
   * stays still below the first point, and is no faster beyond the last.
   */
  public static Curve table(String name, List<TimePoint> points) {
    Require.atLeast("the number of a curve's points", points.size(), 2);
    return new Curve(name, 0, 1, 0, points);
  }

  public boolean isTable() {
    return !points.isEmpty();
  }

  /**
   * The time at TDS 1 and {@code multiple} times pickup, or for a table at so many amperes. It is
   * infinite where the device stays still.
   */
  public double secondsPerDial(double multiple) {
    if (isTable() && multiple >= threshold()) {
      TimePoint before = points.get(lastUpTo(multiple));
      return before.seconds() * Math.pow(before.current() / multiple, slopeAt(multiple));
    }
    return multiple > 1 && !isTable()
        ? secondsPerDialAtPower(Math.pow(multiple, p))
        : Double.POSITIVE_INFINITY;
  }

  /** Where the curve begins: at a multiple of 1, or at a table's first current. */
  @Internal
  public double threshold() {
    return isTable() ? points.get(0).current() : 1;
  }

  /** −d ln t / d ln I of a table, at a current from its first on. */
  @Internal
  public double slopeAt(double current) {
    int at = lastUpTo(current);
    if (at == points.size() - 1) {
      return 0;
    }
    TimePoint from = points.get(at);
    TimePoint to = points.get(at + 1);
    return Math.log(from.seconds() / to.seconds()) / Math.log(to.current() / from.current());
  }

  /** As {@link #secondsPerDial}, given M^p, which must be above 1. */
  @Internal
  public double secondsPerDialAtPower(double power) {
    return a / (power - 1) + b;
  }

  private int lastUpTo(double current) {
    var key = new TimePoint(current, 1);
    int found =
        Collections.binarySearch(points, key, Comparator.comparingDouble(TimePoint::current));
    return found >= 0 ? found : -found - 2;
  }

  private static void requireFalling(List<TimePoint> points) {
    for (int at = 1; at < points.size(); at++) {
      TimePoint from = points.get(at - 1);
      TimePoint to = points.get(at);
      if (to.current() <= from.current() || to.seconds() > from.seconds()) {
        throw new BadInputException(
            "a curve's currents must rise and its times must not, but %s s at %s A follows %s s at %s A."
                .formatted(
                    brief(to.seconds()),
                    brief(to.current()),
                    brief(from.seconds()),
                    brief(from.current())));
      }
    }
  }
}
