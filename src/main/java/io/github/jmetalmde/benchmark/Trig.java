package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.support.Internal;

/** Trigonometry in half-turns, where reducing the argument is exact and costs one instruction. */
@Internal
public final class Trig {
  // The Taylor series of sin(πr). On |r| ≤ 1/2 the first term left out is below 2e-18.
  private static final double C1 = Math.PI;
  private static final double C3 = next(C1, 3);
  private static final double C5 = next(C3, 5);
  private static final double C7 = next(C5, 7);
  private static final double C9 = next(C7, 9);
  private static final double C11 = next(C9, 11);
  private static final double C13 = next(C11, 13);
  private static final double C15 = next(C13, 15);
  private static final double C17 = next(C15, 17);
  private static final double C19 = next(C17, 19);
  private static final double C21 = next(C19, 21);

  private Trig() {}

  /**
   * 1 − cos(2πx), within 2e-15, as 2·sin²(πx). That form keeps its precision near whole numbers,
   * where the benchmarks have their minima.
   */
  public static double oneMinusCosTwoPi(double x) {
    double r = x - Math.rint(x);
    double s = r * r;
    double high = C13 + s * (C15 + s * (C17 + s * (C19 + s * C21)));
    double sine = r * (C1 + s * (C3 + s * (C5 + s * (C7 + s * (C9 + s * (C11 + s * high))))));
    return 2 * sine * sine;
  }

  private static double next(double previous, int power) {
    return -previous * Math.PI * Math.PI / (power * (power - 1));
  }
}
