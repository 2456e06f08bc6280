package io.github.jmetalmde.algorithm.auto;

/**
 * The little linear algebra that the searches need. It is written out because the state must be
 * plain arrays for checkpoints, and its rounding must not change with a library's version.
 */
final class Matrices {
  /** A pivot this small beside its diagonal entry is rounding error. */
  private static final double LEAST_PIVOT = 1e-15;

  private Matrices() {}

  /**
   * A lower triangle of zeros, which also stands for a symmetric matrix. Row i has i + 1 entries.
   */
  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
    return rows;
  }

  /** Writes Cholesky's lower factor. False if {@code symmetric} is not positive definite. */
  static boolean factor(double[][] symmetric, double[][] factor) {
    for (int i = 0; i < symmetric.length; i++) {
      double[] row = factor[i];
      for (int j = 0; j < i; j++) {
        row[j] = (symmetric[i][j] - dot(row, factor[j], j)) / factor[j][j];
      }
      double pivot = symmetric[i][i] - dot(row, row, i);
      if (!(pivot > LEAST_PIVOT * Math.abs(symmetric[i][i]))) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Adds weight · v · vᵀ to {@code symmetric}. */
  static void addOuter(double[][] symmetric, double weight, double[] v) {
    for (int i = 0; i < symmetric.length; i++) {
      addScaled(symmetric[i], weight * v[i], v, i + 1);
    }
  }

  /** Adds weight · v to the first {@code count} entries of {@code sum}. */
  static void addScaled(double[] sum, double weight, double[] v, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += weight * v[i];
    }
  }

  static void scale(double[] v, double factor) {
    for (int i = 0; i < v.length; i++) {
      v[i] *= factor;
    }
  }

  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  static double length(double[] v) {
    return Math.sqrt(dot(v, v));
  }

  static double largestMagnitude(double[] v) {
    double largest = 0;
    for (double entry : v) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
