package io.github.jmetalmde.speed;

import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.problem.ArrayProblem;
import java.util.function.IntFunction;

/** The functions that every contender minimises, each through the same code. */
public enum Objective {
  SPHERE(Sphere::new),
  RASTRIGIN(Rastrigin::new),

  /** Rastrigin as most people write it. The cosine then takes most of any contender's time. */
  RASTRIGIN_MATH_COS(PlainRastrigin::new);

  private final IntFunction<ArrayProblem> factory;

  Objective(IntFunction<ArrayProblem> factory) {
    this.factory = factory;
  }

  ArrayProblem problem(int dimension) {
    return factory.apply(dimension);
  }

  private static final class PlainRastrigin extends ArrayProblem {
    PlainRastrigin(int dimension) {
      super("rastrigin", box(dimension, -5.12, 5.12), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double sum = 0;
      for (double value : x) {
        sum += value * value - 10 * Math.cos(2 * Math.PI * value) + 10;
      }
      return sum;
    }
  }
}
