package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.Arrays;
import java.util.OptionalDouble;

/** f3: Σ x² / 4000 − Π cos(x(i) / √i) + 1 on [−600, 600]. The minimum is 0, at the origin. */
public final class Griewank extends ArrayProblem {
  private final double[] turnsPerUnit;

  public Griewank(int dimension) {
    super("griewank", box(dimension, -600, 600), 0);
    turnsPerUnit = new double[dimension];
    Arrays.setAll(turnsPerUnit, j -> 1 / (2 * Math.PI * Math.sqrt(j + 1)));
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    double product = 1;
    for (int j = 0; j < x.length; j++) {
      sum += x[j] * x[j];
      product *= 1 - Trig.oneMinusCosTwoPi(x[j] * turnsPerUnit[j]);
    }
    return sum / 4000 + (1 - product);
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
