package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.problem.Seeds;
import java.util.OptionalDouble;

/** f5: Σ i·x(i)⁴ + U[0, 1) on [−1.28, 1.28]. The optimum is taken as 0, so errors include noise. */
public final class NoisyQuartic extends NoisyProblem {
  public NoisyQuartic(int dimension) {
    super("noisy-quartic", box(dimension, -1.28, 1.28), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints, long noiseSeed) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double square = x[j] * x[j];
      sum += (j + 1) * square * square;
    }
    return sum + Seeds.uniform(noiseSeed);
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
