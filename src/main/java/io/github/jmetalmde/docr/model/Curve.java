package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.List;

/**
 * A time-current characteristic: t = TDS · (a / (M^p − 1) + b), M being current over pickup. With
 * {@code a} = 0 the time is definite.
 */
public record Curve(String name, double a, double p, double b) implements Serializable {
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
    if (a + b == 0) {
      throw new BadInputException("a and b are both 0, so the relay would take no time.");
    }
  }

  /** The time at TDS 1 and {@code multiple} times pickup; infinite where the relay stays still. */
  public double secondsPerDial(double multiple) {
    return multiple > 1 ? secondsPerDialAtPower(Math.pow(multiple, p)) : Double.POSITIVE_INFINITY;
  }

  /** As {@link #secondsPerDial}, given M^p, which must be above 1. */
  @Internal
  public double secondsPerDialAtPower(double power) {
    return a / (power - 1) + b;
  }
}
