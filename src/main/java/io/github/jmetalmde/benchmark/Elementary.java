package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.support.Internal;

/**
 * Elementary functions whose bits are the same on every JVM, which those of {@link Math} are not.
 * On Java 17, {@link StrictMath}'s logarithm and sine are native calls, too slow for the hot loop.
 */
@Internal
public final class Elementary {
  private static final double LN_2 = StrictMath.log(2);
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double TURNS_PER_RADIAN = 0.5 / Math.PI;

  private Elementary() {}

  /** By the series of 2·artanh((m − 1)/(m + 1)), for the mantissa m within a factor √2 of 1. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x < 0x1p1000)) {
      return StrictMath.log(x);
    }
    int exponent = Math.getExponent(x * SQRT_2);
    double m = Double.longBitsToDouble(Double.doubleToRawLongBits(x) - ((long) exponent << 52));
    double r = (m - 1) / (m + 1);
    double s = r * r;
    double s2 = s * s;
    double even = 1 + s2 * (1.0 / 5 + s2 * (1.0 / 9 + s2 * (1.0 / 13 + s2 * (1.0 / 17))));
    double odd = 1.0 / 3 + s2 * (1.0 / 7 + s2 * (1.0 / 11 + s2 * (1.0 / 15 + s2 * (1.0 / 19))));
    return exponent * LN_2 + 2 * r * (even + s * odd);
  }

  /** For a base of 0 or more and an exponent above 0. */
  public static double power(double base, double exponent) {
    return StrictMath.exp(exponent * log(base));
  }

  public static double sin(double x) {
    return 1 - Trig.oneMinusCosTwoPi(x * TURNS_PER_RADIAN - 0.25);
  }

  public static double cos(double x) {
    return 1 - oneMinusCos(x);
  }

  public static double oneMinusCos(double x) {
    return Trig.oneMinusCosTwoPi(x * TURNS_PER_RADIAN);
  }
}
