package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * f8: −Σ sin(x(i))·sin(i·x(i)² / π)^20 on [−π, π]. The sum is separable, so its minimum in any
 * dimension is found one variable at a time.
 */
public final class Michalewicz extends ArrayProblem {
  public Michalewicz(int dimension) {
    super("michalewicz", box(dimension, -Math.PI, Math.PI), 0);
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += term(j + 1, x[j]);
    }
    return sum;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(
        IntStream.rangeClosed(1, numberOfVariables()).mapToDouble(Michalewicz::leastTerm).sum());
  }

  private static double term(int i, double x) {
    double square = Trig.oneMinusCosTwoPi(i * x * x * (1 / (Math.PI * Math.PI))) / 2;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return -Math.sin(x) * eighth * eighth * fourth;
  }

  // Valley k lies between the zeros π√(k/i) and π√((k+1)/i). The deepest is beside π/2, at k = i/4.
  private static double leastTerm(int i) {
    var optimizer = new BrentOptimizer(1e-14, 1e-15);
    double least = 0;
    for (int k = Math.max(0, i / 4 - 1); k <= Math.min(i - 1, i / 4 + 1); k++) {
      var valley =
          new SearchInterval(
              Math.PI * Math.sqrt((double) k / i), Math.PI * Math.sqrt((k + 1.0) / i));
      var term = new UnivariateObjectiveFunction(x -> term(i, x));
      double floor =
          optimizer.optimize(new MaxEval(500), term, GoalType.MINIMIZE, valley).getValue();
      least = Math.min(least, floor);
    }
    return least;
  }
}
