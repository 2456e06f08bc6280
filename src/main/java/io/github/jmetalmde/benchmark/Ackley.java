package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/**
 * f7: 20 + e − 20·exp(−0.2·√mean(x²)) − exp(mean(cos(2πx))) on [−32, 32]. The minimum is 0, at the
 * origin.
 */
public final class Ackley extends ArrayProblem {
  public Ackley(int dimension) {
    super("ackley", box(dimension, -32, 32), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double squares = 0;
    double ripples = 0;
    for (double value : x) {
      squares += value * value;
      ripples += Trig.oneMinusCosTwoPi(value);
    }
    // With expm1 nothing cancels, so the minimum is exactly 0.
    return -20 * Math.expm1(-0.2 * Math.sqrt(squares / x.length))
        - Math.E * Math.expm1(-ripples / x.length);
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
