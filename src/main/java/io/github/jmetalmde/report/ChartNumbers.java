package io.github.jmetalmde.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Keeps the data of charts short. */
final class ChartNumbers {
  /** Traces are thinned, and exact only at the end of each such part of a decade. */
  private static final double TRACE_STEPS_PER_DECADE = 50;

  private ChartNumbers() {}

  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /**
   * Up to {@code points} rising counts from about {@code first} to {@code last}, spread over the
   * axis. They fall where traces are exact, since between those a curve would show false steps.
   */
  static long[] grid(long first, long last, int points, boolean logarithmic) {
    LongStream inner =
        IntStream.range(0, points - 1)
            .mapToDouble(point -> point / (points - 1.0))
            .map(
                part ->
                    logarithmic
                        ? first * Math.pow((double) last / first, part)
                        : first + part * (last - first))
            .map(count -> Math.rint(TRACE_STEPS_PER_DECADE * Math.log10(count)))
            .mapToLong(step -> Math.round(StrictMath.pow(10, step / TRACE_STEPS_PER_DECADE)))
            .filter(count -> count < last);
    return LongStream.concat(inner.distinct(), LongStream.of(last)).toArray();
  }
}
