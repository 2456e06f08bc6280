package io.github.jmetalmde.benchmark.bbob;

import java.util.Arrays;

/** Gallagher's Gaussian peaks, in rotated coordinates. The first peak is the highest. */
final class Peaks implements Shape {
  private static final double HIGHEST = 10;

  private final double[][] centres;
  private final double[][] steepness;

  /** For each peak, the logarithm of how many times lower than the first it is. */
  private final double[] handicap;

  /**
   * @param reach how far from the origin, along each axis, a centre may lie
   * @param firstCondition the condition number of the highest peak
   */
  Peaks(Instance draws, double[][] rotation, int count, double reach, double firstCondition) {
    int n = draws.n();
    centres = new double[count][];
    steepness = new double[count][];
    handicap = new double[count];
    int[] conditionRanks = draws.permutation(count - 1);
    double[] places = draws.uniform(n * count);
    for (int k = 0; k < count; k++) {
      double spread = k == 0 ? 0.8 * reach : reach;
      double[] centre =
          Arrays.stream(places, k * n, (k + 1) * n).map(u -> spread * (2 * u - 1)).toArray();
      centres[k] = Arrays.stream(rotation).mapToDouble(row -> Instance.dot(row, centre)).toArray();
      double condition =
          k == 0 ? firstCondition : StrictMath.pow(1000, conditionRanks[k - 1] / (count - 2.0));
      steepness[k] =
          Arrays.stream(draws.offset(1000L * k).permutation(n))
              .mapToDouble(rank -> StrictMath.pow(condition, rank / (n - 1.0) - 0.5) / (2 * n))
              .toArray();
      handicap[k] = k == 0 ? 0 : StrictMath.log(HIGHEST / (1.1 + 8.0 * (k - 1) / (count - 2)));
    }
  }

  /** Peaks are compared by their logarithms, so only the winner needs an exponential. */
  @Override
  public double at(double[] z, double[] spare) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < centres.length; k++) {
      double[] centre = centres[k];
      double[] steep = steepness[k];
      double drop = handicap[k];
      for (int i = 0; i < z.length && drop < least; i++) {
        double away = z[i] - centre[i];
        drop += steep[i] * away * away;
      }
      least = Math.min(least, drop);
    }
    double depth = Step.oscillate(HIGHEST * (1 - StrictMath.exp(-least)));
    return depth * depth;
  }
}
