package io.github.jmetalmde.algorithm.auto;

import java.io.Serializable;

/**
 * Maps any number smoothly into a variable's bounds, so that CMA-ES can search as if there were
 * none. Just beyond each bound stands a mirror, and between mirror and interior a parabola joins
 * them. An optimum on a bound thus becomes an ordinary smooth minimum at the mirror.
 */
final class Folding implements Serializable {
  private static final double MARGIN = 0.05;

  /** Beside a small bound, a margin that grew with a huge range would swallow digits. */
  private static final double LARGEST_RANGE_PER_BOUND = 1e4;

  private final Space space;
  private final double[] lowerMargin;
  private final double[] upperMargin;

  Folding(Space space) {
    this.space = space;
    int[] movable = space.movable();
    lowerMargin = new double[movable[movable.length - 1] + 1];
    upperMargin = new double[lowerMargin.length];
    for (int j : movable) {
      lowerMargin[j] = margin(space.range(j), space.lower(j));
      upperMargin[j] = margin(space.range(j), space.upper(j));
    }
  }

  private static double margin(double range, double bound) {
    return MARGIN * Math.min(range, LARGEST_RANGE_PER_BOUND * Math.max(1, Math.abs(bound)));
  }

  /** Whether {@code value} lies beyond a mirror. */
  boolean reflects(int j, double value) {
    return value < space.lower(j) - lowerMargin[j] || value > space.upper(j) + upperMargin[j];
  }

  double fold(int j, double value) {
    double lower = space.lower(j);
    double upper = space.upper(j);
    if (value >= lower + lowerMargin[j] && value <= upper - upperMargin[j]) {
      return value;
    }
    double lowerMirror = lower - lowerMargin[j];
    double upperMirror = upper + upperMargin[j];
    double between = value;
    if (reflects(j, value)) {
      double period = 2 * (upperMirror - lowerMirror);
      between =
          value < lowerMirror
              ? lowerMirror + Math.abs(Math.IEEEremainder(lowerMirror - value, period))
              : upperMirror - Math.abs(Math.IEEEremainder(value - upperMirror, period));
    }
    if (between < lower + lowerMargin[j]) {
      return space.clamp(j, lower + parabola(between - lowerMirror, lowerMargin[j]));
    }
    if (between > upper - upperMargin[j]) {
      return space.clamp(j, upper - parabola(upperMirror - between, upperMargin[j]));
    }
    return space.clamp(j, between);
  }

  private static double parabola(double fromMirror, double margin) {
    return fromMirror * (fromMirror / (4 * margin));
  }
}
