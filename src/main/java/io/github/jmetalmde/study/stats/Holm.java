package io.github.jmetalmde.study.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
final class Holm {
  /** The chance of any false finding in a family. */
  static final double LEVEL = 0.05;

  private Holm() {}

  /** The adjusted p-values, in the order given. NaN is no test: it stays, and is not counted. */
  static double[] adjust(double... p) {
    List<Integer> rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] adjusted = new double[p.length];
    Arrays.fill(adjusted, Double.NaN);
    double highest = 0;
    int remaining = rising.size();
    for (int test : rising) {
      highest = Math.max(highest, Math.min(1, remaining * p[test]));
      adjusted[test] = highest;
      remaining--;
    }
    return adjusted;
  }
}
