package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.Require;
import java.util.OptionalDouble;

/** f10: Π Σ k·cos((k + 1)·x + k), k from 1 to 5, on [−10, 10]. The paper has two variables. */
public final class Shubert extends ArrayProblem {
  private static final double LEAST_FACTOR = -12.87088549772568;
  private static final double GREATEST_FACTOR = 14.508007927195035;

  /** The minimum grows 14-fold with each variable, and beyond this rounding hides the error. */
  private static final int MOST_VARIABLES = 8;

  /** Takes from 1 to 8 variables. */
  public Shubert(int dimension) {
    super("shubert", box(checked(dimension), -10, 10), 0);
  }

  private static int checked(int dimension) {
    return Require.between("The dimension of shubert", dimension, 1, MOST_VARIABLES);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double product = 1;
    for (double value : x) {
      double factor = 0;
      for (int k = 1; k <= 5; k++) {
        factor += k * Math.cos((k + 1) * value + k);
      }
      product *= factor;
    }
    return product;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(LEAST_FACTOR * Math.pow(GREATEST_FACTOR, numberOfVariables() - 1));
  }
}
