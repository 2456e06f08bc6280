package io.github.jmetalmde.study.stats;

import java.util.Arrays;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/**
 * The two-sided Wilcoxon rank-sum test as R 4.2's {@code wilcox.test} does it: exact without ties
 * and below 50 runs, else the normal approximation with tie and continuity corrections.
 *
 * @param p NaN if a side has a single run
 * @param a12 Vargha and Delaney's chance that a run of the first has the higher value, ties
 *     counting half; NaN if a side has a single run
 */
record RankSum(double p, double a12) {
  static RankSum of(Sample first, Sample second, boolean maximized) {
    if (first.runs() < 2 || second.runs() < 2) {
      return new RankSum(Double.NaN, Double.NaN);
    }
    double[] a = first.costs(maximized);
    double[] b = second.costs(maximized);
    if (allEqual(a, a[0]) && allEqual(b, a[0])) {
      // The ranks have no variance, which the approximation would divide by.
      return new RankSum(1, 0.5);
    }
    var result = MannWhitneyUTest.withDefaults().test(a, b);
    double pairs = (double) a.length * b.length;
    double higher = maximized ? pairs - result.getStatistic() : result.getStatistic();
    return new RankSum(Math.min(1, result.getPValue()), higher / pairs);
  }

  private static boolean allEqual(double[] values, double value) {
    return Arrays.stream(values).allMatch(other -> other == value);
  }
}
