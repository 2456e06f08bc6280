package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/** f1: Σ (x² − 10·cos(2πx) + 10) on [−5.12, 5.12]. The minimum is 0, at the origin. */
public final class Rastrigin extends ArrayProblem {
  public Rastrigin(int dimension) {
    super("rastrigin", box(dimension, -5.12, 5.12), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    for (double value : x) {
      sum += value * value + 10 * Trig.oneMinusCosTwoPi(value);
    }
    return sum;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
