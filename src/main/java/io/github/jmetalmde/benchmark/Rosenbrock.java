package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.util.OptionalDouble;

/** f4: Σ (100·(x(i+1) − x(i)²)² + (x(i) − 1)²) on [−30, 30]. The minimum is 0, at all ones. */
public final class Rosenbrock extends ArrayProblem {
  /** Needs at least two variables. */
  public Rosenbrock(int dimension) {
    super("rosenbrock", box(checked(dimension), -30, 30), 0);
  }

  private static int checked(int dimension) {
    return Require.between("The dimension of rosenbrock", dimension, 2, Limits.DIMENSION);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    for (int j = 0; j + 1 < x.length; j++) {
      double offValley = x[j + 1] - x[j] * x[j];
      sum += 100 * offValley * offValley + (x[j] - 1) * (x[j] - 1);
    }
    return sum;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
