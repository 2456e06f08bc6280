package io.github.jmetalmde.study.stats;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The least difference of two mean ranks that Nemenyi's test of all pairs calls significant. */
final class Nemenyi {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double STEP = 0.1;
  private static final int STEPS_EACH_SIDE = 90;
  private static final double WIDEST_RANGE = 16;

  private Nemenyi() {}

  static double criticalDifference(int algorithms, int problems) {
    return rangeQuantile(algorithms) / Math.sqrt(2) * Ranking.standardError(algorithms, problems);
  }

  // Commons Statistics has no studentized range, and printed tables end at a few algorithms.
  private static double rangeQuantile(int groups) {
    double low = 0;
    double high = WIDEST_RANGE;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (rangeProbability(middle, groups) < 1 - Holm.LEVEL) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The chance that k standard normals span at most w: k ∫ φ(z) (Φ(z) − Φ(z − w))^(k−1) dz. */
  private static double rangeProbability(double range, int groups) {
    double sum = 0;
    for (int i = -STEPS_EACH_SIDE; i <= STEPS_EACH_SIDE; i++) {
      double z = i * STEP;
      sum += NORMAL.density(z) * Math.pow(NORMAL.probability(z - range, z), groups - 1);
    }
    return groups * sum * STEP;
  }
}
