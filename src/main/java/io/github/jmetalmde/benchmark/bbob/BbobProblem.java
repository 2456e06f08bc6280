package io.github.jmetalmde.benchmark.bbob;

import io.github.jmetalmde.benchmark.LinearMap;
import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/** One instance of one function. */
final class BbobProblem extends ArrayProblem {
  static final double BOUND = 5;

  /** Each thread's point and spare array, so that an evaluation allocates nothing. */
  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[2][0]);

  private final Step[] steps;
  private final Shape shape;
  private final double penalty;

  BbobProblem(String name, int dimension, Landscapes.Landscape landscape) {
    super(name, box(dimension, -BOUND, BOUND), 0);
    steps = landscape.steps().toArray(Step[]::new);
    shape = landscape.shape();
    penalty = landscape.penalty();
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double[][] scratch = SCRATCH.get();
    if (scratch[0].length != x.length) {
      scratch[0] = new double[x.length];
      scratch[1] = new double[x.length + LinearMap.BLOCK];
    }
    double[] z = scratch[0];
    System.arraycopy(x, 0, z, 0, x.length);
    for (Step step : steps) {
      step.apply(z, scratch[1]);
    }
    double height = shape.at(z, scratch[1]);
    return penalty == 0 ? height : height + penalty * Shapes.squaredExcess(x, BOUND);
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }
}
