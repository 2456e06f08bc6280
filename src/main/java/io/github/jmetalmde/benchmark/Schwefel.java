package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/** f6: −Σ x·sin(√|x|) on [−500, 500]. The minimum is about −418.98·n, with every x at 420.97. */
public final class Schwefel extends ArrayProblem {
  private static final double MINIMUM_PER_VARIABLE = -418.9828872724337;

  public Schwefel(int dimension) {
    super("schwefel", box(dimension, -500, 500), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    for (double value : x) {
      sum -= value * Math.sin(Math.sqrt(Math.abs(value)));
    }
    return sum;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(MINIMUM_PER_VARIABLE * numberOfVariables());
  }
}
