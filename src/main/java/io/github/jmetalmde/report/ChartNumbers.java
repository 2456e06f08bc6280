package io.github.jmetalmde.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Keeps the data of charts short. */
final class ChartNumbers {
  private ChartNumbers() {}

  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Up to {@code points} rising counts from {@code first} to {@code last}, evenly on the axis. */
  static long[] grid(long first, long last, int points, boolean logarithmic) {
    return IntStream.range(0, points)
        .mapToDouble(point -> point / (points - 1.0))
        .map(
            part ->
                logarithmic
                    ? first * Math.pow((double) last / first, part)
                    : first + part * (last - first))
        .mapToLong(Math::round)
        .distinct()
        .toArray();
  }
}
