package io.github.jmetalmde.algorithm.auto;

import java.io.Serializable;
import java.util.Arrays;

/** B, the estimate of the Lagrangian's second derivatives, by BFGS with Powell's damping. */
final class Curvature implements Serializable {
  /** The length of the first step, in the frame's units. */
  static final double FIRST_STEP = 0.5;

  private static final double DAMPING = 0.2;

  private final double[][] matrix;
  private final double[][] factor;
  private final boolean constrained;
  private boolean guessed;

  Curvature(int size, boolean constrained) {
    this.constrained = constrained;
    matrix = Matrices.triangle(size);
    factor = Matrices.triangle(size);
  }

  /** Forgets all, so that the next step goes straight downhill. False if the slope is absurd. */
  boolean reset(double[] gradient) {
    double slope = Matrices.length(gradient);
    setToIdentityTimes(slope == 0 ? 1 : slope / FIRST_STEP);
    guessed = true;
    return Matrices.factor(matrix, factor);
  }

  private void setToIdentityTimes(double value) {
    for (int i = 0; i < matrix.length; i++) {
      Arrays.fill(matrix[i], 0);
      matrix[i][i] = value;
    }
  }

  /** Learns that the gradient changed by y over the step s. False if B has degenerated. */
  boolean update(double[] s, double[] y) {
    double measured = Matrices.dot(s, y);
    if (constrained && guessed && measured > 0) {
      setToIdentityTimes(measured / Matrices.dot(s, s));
    }
    double[] predicted = times(s);
    double expected = Matrices.dot(s, predicted);
    if (expected > 0) {
      // A Lagrangian may curve downward, and B must not.
      if (measured < DAMPING * expected && (constrained || measured <= 0)) {
        double trust = (1 - DAMPING) * expected / (expected - measured);
        Matrices.scale(y, trust);
        Matrices.addScaled(y, 1 - trust, predicted, y.length);
        measured = Matrices.dot(s, y);
      }
      Matrices.addOuter(matrix, 1 / measured, y);
      Matrices.addOuter(matrix, -1 / expected, predicted);
      guessed = false;
    }
    return Matrices.factor(matrix, factor);
  }

  private double[] times(double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      product[i] += Matrices.dot(matrix[i], v, i + 1);
      Matrices.addScaled(product, v[i], matrix[i], i);
    }
    return product;
  }

  /** The lower Cholesky factor itself. */
  double[][] factor() {
    return factor;
  }

  double largestDiagonal() {
    double largest = 0;
    for (int i = 0; i < matrix.length; i++) {
      largest = Math.max(largest, matrix[i][i]);
    }
    return largest;
  }
}
