package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/**
 * f9: (x1² + x2 − 11)² + (x1 + x2² − 7)² + x1 on [−5, 5]. The last term leaves one global minimum,
 * at (−3.7886, −3.2862).
 */
public final class Himmelblau extends ArrayProblem {
  public Himmelblau() {
    super("himmelblau", box(2, -5, 5), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double first = x[0] * x[0] + x[1] - 11;
    double second = x[0] + x[1] * x[1] - 7;
    return first * first + second * second + x[0];
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(-3.7839616643916836);
  }
}
