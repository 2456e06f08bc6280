package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.study.result.RunRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * A measured figure with its bootstrap resamples. Arithmetic carries them along, so a mean, a best
 * value and a ratio of sums all get their standard error in the same way.
 */
final class Estimate {
  static final int RESAMPLES = 500;

  /** The figure itself, and then one value for each resample. */
  private final double[] values;

  private Estimate(double[] values) {
    this.values = values;
  }

  /** Equal seeds resample equal run numbers, which keeps runs with one starting point paired. */
  static Estimate of(List<RunRecord> runs, ToDoubleFunction<List<RunRecord>> figure, long seed) {
    double[] values = new double[1 + RESAMPLES];
    values[0] = figure.applyAsDouble(runs);
    var random = new SplittableRandom(seed);
    List<RunRecord> resample = new ArrayList<>(runs);
    for (int i = 1; i < values.length; i++) {
      resample.replaceAll(replaced -> runs.get(random.nextInt(runs.size())));
      values[i] = figure.applyAsDouble(resample);
    }
    return new Estimate(values);
  }

  double value() {
    return values[0];
  }

  /** 0 where the resamples say nothing. */
  double standardError() {
    double[] defined = Arrays.stream(values).skip(1).filter(Double::isFinite).toArray();
    return defined.length < 2 ? 0 : StandardDeviation.of(defined).getAsDouble();
  }

  Estimate plus(Estimate other) {
    return with(other, Double::sum);
  }

  Estimate times(double factor) {
    return new Estimate(Arrays.stream(values).map(value -> value * factor).toArray());
  }

  Estimate dividedBy(Estimate other) {
    return with(other, (own, divisor) -> own / divisor);
  }

  /** By how many percent of its size this lies below {@code baseline}. */
  Estimate improvementOver(Estimate baseline) {
    return with(baseline, (own, base) -> 100 * (base - own) / Math.abs(base));
  }

  private Estimate with(Estimate other, DoubleBinaryOperator operation) {
    double[] combined = new double[values.length];
    Arrays.setAll(combined, i -> operation.applyAsDouble(values[i], other.values[i]));
    return new Estimate(combined);
  }
}
