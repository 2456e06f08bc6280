package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/** f2: Σ x² on [−5.12, 5.12]. The minimum is 0, at the origin. */
public final class Sphere extends ArrayProblem {
  public Sphere(int dimension) {
    super("sphere", box(dimension, -5.12, 5.12), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    for (double value : x) {
      sum += value * value;
    }
    return sum;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
