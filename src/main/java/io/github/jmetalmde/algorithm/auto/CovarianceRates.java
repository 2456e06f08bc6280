package io.github.jmetalmde.algorithm.auto;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The weights and learning rates of active CMA-ES for one batch size. The symbols are those of
 * Hansen's tutorial (arXiv:1604.00772).
 */
final class CovarianceRates implements Serializable {
  /** By rank: the better half sums to 1, and the worse half is negative. */
  final double[] weights;

  /** μ: the size of the better half. */
  final int parents;

  /** μ_eff: how many equally weighted parents would average as well. */
  final double effectiveParents;

  /** c_σ. */
  final double stepPathRate;

  /** d_σ. */
  final double stepDamping;

  /** c_c. */
  final double shapePathRate;

  /** c_1. */
  final double rankOneRate;

  /** c_μ. */
  final double rankMuRate;

  /** The sum of all weights. */
  final double weightSum;

  /** The expected length of a standard normal vector. */
  final double expectedLength;

  /** A diagonal matrix has fewer entries to learn, and may learn them faster. */
  CovarianceRates(int dimension, int batchSize, boolean diagonal) {
    double n = dimension;
    parents = batchSize / 2;
    weights = new double[batchSize];
    Arrays.setAll(weights, i -> StrictMath.log((batchSize + 1) / 2.0) - StrictMath.log(i + 1));
    double[] better = Arrays.copyOfRange(weights, 0, parents);
    double[] worse = Arrays.copyOfRange(weights, parents, batchSize);
    double mu = effectiveNumber(better);
    effectiveParents = mu;

    stepPathRate = (mu + 2) / (n + mu + 3);
    stepDamping = 1 + stepPathRate + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1);
    shapePathRate = (4 + mu / n) / (n + 4 + 2 * mu / n);
    double boost = diagonal ? (n + 2) / 3 : 1;
    rankOneRate = 2 * boost / ((n + 1.3) * (n + 1.3) + mu);
    rankMuRate =
        Math.min(1 - rankOneRate, 2 * boost * (mu - 1.75 + 1 / mu) / ((n + 2) * (n + 2) + mu));
    expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));

    // The last of these bounds keeps the matrix positive definite.
    double negativeSum =
        Math.min(
            Math.min(1 + rankOneRate / rankMuRate, 1 + 2 * effectiveNumber(worse) / (mu + 2)),
            (1 - rankOneRate - rankMuRate) / (n * rankMuRate));
    weightSum = 1 - negativeSum;
    double betterScale = 1 / sum(better);
    double worseScale = -negativeSum / sum(worse);
    Arrays.setAll(weights, i -> weights[i] * (i < parents ? betterScale : worseScale));
  }

  private static double effectiveNumber(double[] weights) {
    return sum(weights) * sum(weights) / Matrices.dot(weights, weights);
  }

  // Not a stream's sum, whose rounding differs between Java versions.
  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
