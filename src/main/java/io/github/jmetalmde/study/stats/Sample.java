package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * What the runs of one algorithm on one problem gave for one indicator. A run that is infeasible or
 * failed is <i>invalid</i>: it has no value, and it ranks below every other run.
 */
@Internal
public final class Sample {
  private static final Quantile AS_IN_R =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

  private final double[] values;
  private final int unsolved;
  private final int invalid;
  private final double score;

  private Sample(double[] values, int unsolved, int invalid, double score) {
    this.values = values;
    this.unsolved = unsolved;
    this.invalid = invalid;
    this.score = score;
  }

  /** One value for each run. One that is not finite marks an invalid run. */
  public static Sample of(double... runs) {
    // Adding zero turns -0.0 into 0.0, which would otherwise sort apart.
    double[] values = Arrays.stream(runs).filter(Double::isFinite).map(v -> v + 0.0).toArray();
    return new Sample(values, 0, runs.length - values.length, exactMean(values));
  }

  /** The evaluations of the successful runs, scored by the expected running time of all runs. */
  static Sample ofRunningTimes(double[] solved, int unsolved, int invalid, double expected) {
    return new Sample(solved, unsolved, invalid, expected);
  }

  /** Best first: the smaller share of invalid runs, then the better score. */
  static Comparator<Sample> bestFirst(boolean maximized) {
    Comparator<Sample> byInvalid = Comparator.comparingDouble(Sample::invalidShare);
    return byInvalid.thenComparingDouble(s -> maximized ? -s.score : s.score);
  }

  /** With 0 for each value up to {@code error}, so that those tie. */
  public Sample zeroUpTo(double error) {
    double[] zeroed = Arrays.stream(values).map(value -> value <= error ? 0 : value).toArray();
    return error == 0 ? this : new Sample(zeroed, unsolved, invalid, exactMean(zeroed));
  }

  /** By how much this score is the better one: infinitely, if it has the smaller invalid share. */
  double leadOver(Sample other, boolean maximized) {
    int order = bestFirst(maximized).compare(other, this);
    double gap =
        invalidShare() == other.invalidShare()
            ? decimalGap(score, other.score)
            : Double.POSITIVE_INFINITY;
    return order == 0 ? 0 : Math.copySign(gap, order);
  }

  /** In binary, 0.3 − 0.2 and 0.8 − 0.7 differ, which would break ties in a published table. */
  private static double decimalGap(double one, double other) {
    return hasFewDigits(one) && hasFewDigits(other)
        ? BigDecimal.valueOf(one).subtract(BigDecimal.valueOf(other)).abs().doubleValue()
        : Math.abs(one - other);
  }

  /** At most twelve, as a printed figure has. Decimal arithmetic is too slow to use on all. */
  private static boolean hasFewDigits(double value) {
    double digits = value * Math.pow(10, 11 - Math.floor(Math.log10(Math.abs(value))));
    return value == 0 || Math.abs(digits - Math.rint(digits)) < 1e-3;
  }

  private double invalidShare() {
    return (double) invalid / runs();
  }

  /** Minimum, quartiles and maximum of {@code values}, which must not be empty. */
  public static double[] fiveNumbers(double[] values) {
    return AS_IN_R.evaluate(values, 0, 0.25, 0.5, 0.75, 1);
  }

  /** As {@link #fiveNumbers(double[])} of the runs that have a value; empty if none has. */
  public double[] fiveNumbers() {
    return values.length == 0 ? new double[0] : fiveNumbers(values);
  }

  public int runs() {
    return values.length + unsolved + invalid;
  }

  /** How many runs have a value. */
  public int measured() {
    return values.length;
  }

  public int invalid() {
    return invalid;
  }

  /** The mean of the values, NaN if there is none; for running times, the expected one. */
  public double score() {
    return score;
  }

  /** The standard deviation with n − 1; NaN for fewer than two values. */
  public double deviation() {
    if (values.length < 2) {
      return Double.NaN;
    }
    // Scaled, since the squares of errors such as 1e-200 would underflow.
    double mean = exactMean(values);
    double scale = Arrays.stream(values).map(v -> Math.abs(v - mean)).max().orElseThrow();
    DoubleUnaryOperator square = v -> Math.pow((v - mean) / scale, 2);
    return scale == 0
        ? 0
        : scale * Math.sqrt(Arrays.stream(values).map(square).sum() / (values.length - 1));
  }

  /** A number for every run that orders them best first: values, then unsolved, then invalid. */
  double[] costs(boolean maximized) {
    double[] costs = new double[runs()];
    for (int i = 0; i < values.length; i++) {
      costs[i] = maximized ? -values[i] : values[i];
    }
    Arrays.fill(costs, values.length, values.length + unsolved, Double.MAX_VALUE);
    Arrays.fill(costs, values.length + unsolved, costs.length, Double.POSITIVE_INFINITY);
    return costs;
  }

  // Summed as decimals, without rounding: the order of the runs must never break a tie.
  private static double exactMean(double[] values) {
    if (values.length < 2) {
      return values.length == 0 ? Double.NaN : values[0];
    }
    BigDecimal sum =
        Arrays.stream(values)
            .mapToObj(BigDecimal::valueOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return sum.divide(BigDecimal.valueOf(values.length), MathContext.DECIMAL128).doubleValue();
  }
}
