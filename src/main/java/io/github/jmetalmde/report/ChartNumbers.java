package io.github.jmetalmde.report;

import io.github.jmetalmde.study.result.Trace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Keeps the data of charts short. */
final class ChartNumbers {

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
            .map(count -> Math.rint(Trace.STEPS_PER_DECADE * Math.log10(count)))
            .mapToLong(Trace::endOfStep)
            .filter(count -> count < last);
    return LongStream.concat(inner.distinct(), LongStream.of(last)).toArray();
  }
}
