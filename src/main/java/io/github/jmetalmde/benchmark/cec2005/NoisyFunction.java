package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.benchmark.Trig;
import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.problem.Seeds;
import java.util.List;
import java.util.OptionalDouble;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A function of the suite whose height grows with noise. The bias does not, so the optimum holds.
 */
final class NoisyFunction extends NoisyProblem {
  private final Cec2005 function;
  private final Landscape landscape;

  NoisyFunction(Cec2005 function, int dimension) {
    super(function.problemName(), function.bounds(dimension), 0);
    this.function = function;
    landscape = function.landscape(dimension);
  }

  @Override
  public double evaluate(double[] x, double[] constraints, long noiseSeed) {
    // Box and Muller's transform.
    double radius = Math.sqrt(-2 * Math.log(1 - Seeds.uniform(noiseSeed)));
    double cosine = 1 - Trig.oneMinusCosTwoPi(Seeds.uniform(Seeds.derive(noiseSeed, 0)));
    return landscape.height(x, Math.abs(radius * cosine), Scratch.ofThisThread()) + function.bias();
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
