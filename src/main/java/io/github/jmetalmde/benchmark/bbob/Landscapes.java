package io.github.jmetalmde.benchmark.bbob;

import static io.github.jmetalmde.benchmark.bbob.Step.OSCILLATE;
import static io.github.jmetalmde.benchmark.bbob.Step.minus;
import static io.github.jmetalmde.benchmark.bbob.Step.scale;
import static io.github.jmetalmde.benchmark.bbob.Step.skew;
import static io.github.jmetalmde.benchmark.bbob.Step.times;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Which steps lead to which shape in each function. R, Q and Λ are as in the definitions. */
final class Landscapes {
  /** {@code penalty} weighs the squared distance of a point from the bounds, outside them. */
  record Landscape(List<Step> steps, Shape shape, double penalty) {
    Landscape penalised(double weight) {
      return new Landscape(steps, shape, weight);
    }
  }

  private final Instance draws;
  private final int n;

  private Landscapes(Instance draws) {
    this.draws = draws;
    n = draws.n();
  }

  static Landscape of(Bbob function, Instance draws) {
    return new Landscapes(draws).of(function);
  }

  private Landscape of(Bbob function) {
    Step shift = minus(draws.minimum());
    return switch (function) {
      case F1 -> shaped(Shapes.oneAxisApart(1, 1), shift);
      case F2 -> shaped(ellipsoid(1e6), shift, OSCILLATE);
      case F3 -> shaped(Shapes::rastrigin, shift, OSCILLATE, skew(0.2), scale(lambda(10), 0));
      case F4 -> buecheRastrigin().penalised(100);
      case F5 -> shaped(Shapes.slope(geometric(10)), scale(signs(draws.minimum(), 0, 1), 0));
      case F6 -> shaped(Shapes.sector(draws.minimum()), shift, rLambdaQ(10));
      case F7 -> shaped(Shapes.steps(r(), ellipsoid(100)), shift, lambdaQ(10)).penalised(1);
      case F8 -> shiftedRosenbrock();
      case F9 -> shaped(Shapes::rosenbrock, times(draws.rotation()), widenValley(0.5));
      case F10 -> shaped(ellipsoid(1e6), shift, r(), OSCILLATE);
      case F11 -> shaped(Shapes.oneAxisApart(1e6, 1), shift, r(), OSCILLATE);
      case F12 ->
          shaped(Shapes.oneAxisApart(1, 1e6), minus(draws.second().minimum()), r(), skew(0.5), r());
      case F13 -> shaped(Shapes::sharpRidge, shift, rLambdaQ(10));
      case F14 -> shaped(Shapes::differentPowers, shift, r());
      case F15 -> shaped(Shapes::rastrigin, shift, r(), OSCILLATE, skew(0.2), rLambdaQ(10));
      case F16 ->
          shaped(Shapes::weierstrass, shift, r(), OSCILLATE, rLambdaQ(0.01)).penalised(10.0 / n);
      case F17 -> shaped(Shapes::schaffer, shift, r(), skew(0.5), lambdaQ(10)).penalised(10);
      case F18 -> shaped(Shapes::schaffer, shift, r(), skew(0.5), lambdaQ(1000)).penalised(10);
      case F19 -> shaped(Shapes::griewankOfRosenbrock, times(draws.rotation()), widenValley(0.5));
      case F20 ->
          shaped(
              Shapes.schwefel(lambda(10)),
              scale(signs(draws.uniform(n), 0.5, 2), -Shapes.SCHWEFEL_PEAK));
      case F21 -> peaks(101, 5, Math.sqrt(1000)).penalised(1);
      case F22 -> peaks(21, 4.9, 1000).penalised(1);
      case F23 -> shaped(Shapes.katsuura(n), shift, rLambdaQ(100)).penalised(1);
      case F24 ->
          shaped(
                  Shapes.twoFunnels(n, 2.5, rLambdaQ(100)),
                  scale(signs(draws.normal(n), 0, 2), -2.5))
              .penalised(1e4);
    };
  }

  private static Landscape shaped(Shape shape, Step... steps) {
    return new Landscape(List.of(steps), shape, 0);
  }

  private Landscape buecheRastrigin() {
    double[] minimum = draws.minimum();
    for (int i = 0; i < n; i += 2) {
      minimum[i] = Math.abs(minimum[i]);
    }
    return shaped(Shapes::buecheRastrigin, minus(minimum), OSCILLATE, scale(lambda(10), 0));
  }

  private Landscape shiftedRosenbrock() {
    double[] minimum = Arrays.stream(draws.minimum()).map(x -> 0.75 * x).toArray();
    return shaped(Shapes::rosenbrock, minus(minimum), widenValley(1));
  }

  private Landscape peaks(int count, double reach, double firstCondition) {
    double[][] rotation = draws.rotation();
    return shaped(new Peaks(draws, rotation, count, reach, firstCondition), times(rotation));
  }

  private Shape ellipsoid(double condition) {
    return Shapes.ellipsoid(geometric(condition));
  }

  /** Keeps Rosenbrock's minimum within the bounds in many variables. */
  private Step widenValley(double offset) {
    double factor = Math.max(1, Math.sqrt(n) / 8);
    return scale(DoubleStream.generate(() -> factor).limit(n).toArray(), offset);
  }

  private static double[] signs(double[] values, double middle, double size) {
    return Arrays.stream(values).map(value -> value < middle ? -size : size).toArray();
  }

  /** {@code n} numbers that grow by a constant factor from 1 to {@code last}. */
  private double[] geometric(double last) {
    return IntStream.range(0, n).mapToDouble(i -> StrictMath.pow(last, i / (n - 1.0))).toArray();
  }

  private double[] lambda(double condition) {
    return geometric(Math.sqrt(condition));
  }

  private Step r() {
    return times(draws.second().rotation());
  }

  private Step lambdaQ(double condition) {
    return times(stretchedQ(condition));
  }

  private Step rLambdaQ(double condition) {
    double[][] left = draws.second().rotation();
    double[][] right = stretchedQ(condition);
    double[][] product = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
          product[i][j] += left[i][k] * right[k][j];
        }
      }
    }
    return times(product);
  }

  private double[][] stretchedQ(double condition) {
    double[] lambda = lambda(condition);
    double[][] rows = draws.rotation();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] *= lambda[i];
      }
    }
    return rows;
  }
}
