package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.List;
import java.util.OptionalDouble;
import org.uma.jmetal.util.bounds.Bounds;

/** A function of the suite that has no noise. */
final class ExactFunction extends ArrayProblem {
  private final Cec2005 function;
  private final Landscape landscape;

  ExactFunction(Cec2005 function, int dimension) {
    super(function.problemName(), function.bounds(dimension), 0);
    this.function = function;
    landscape = function.landscape(dimension);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    return landscape.height(x, 0, Scratch.ofThisThread()) + function.bias();
  }

  @Override
  public List<Bounds<Double>> initialBounds() {
    return function.startingRange(variableBounds());
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(function.bias());
  }
}
