package io.github.jmetalmde.speed;

import io.github.jmetalmde.algorithm.AutoMde;
import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.uma.jmetal.util.bounds.Bounds;

/** Problems of kinds that no built-in suite has, made from those that one has. */
final class DerivedProblems {
  private DerivedProblems() {}

  /** Each equality is written as the inequality tolerance − |h| ≥ 0, and not declared. */
  static final class Undeclared extends ArrayProblem {
    private final ArrayProblem original;

    Undeclared(ArrayProblem original) {
      super(original.name(), original.variableBounds(), original.numberOfConstraints());
      this.original = original;
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double objective = original.evaluate(x, constraints);
      Declarations.of(original).residualsToSlack(constraints);
      return objective;
    }

    @Override
    public OptionalDouble optimum() {
      return original.optimum();
    }
  }

  /** The first variables take only so many values, on an even grid through the optimum. */
  static final class OnGrid extends ArrayProblem {
    /** Without it, the optimal cell of a problem with many active constraints is a single point. */
    private static final double ROOM = 1e-6;

    private final ArrayProblem original;
    private final double[] origin;
    private final double[] step;

    OnGrid(ArrayProblem original, int... values) {
      super(original.name(), gridBounds(original, values), original.numberOfConstraints());
      this.original = original;
      origin = solve(original);
      step = new double[values.length];
      for (int j = 0; j < values.length; j++) {
        Bounds<Double> range = original.variableBounds().get(j);
        step[j] = (range.getUpperBound() - range.getLowerBound()) / values[j];
        int cell = (int) ((origin[j] - range.getLowerBound()) / step[j]);
        origin[j] -= step[j] * Math.min(values[j] - 1, cell);
      }
      declareWholeVariables(IntStream.range(0, values.length).toArray());
    }

    private static List<Bounds<Double>> gridBounds(ArrayProblem original, int[] values) {
      List<Bounds<Double>> bounds = new ArrayList<>(original.variableBounds());
      for (int j = 0; j < values.length; j++) {
        bounds.set(j, Bounds.create(0.0, values[j] - 1.0));
      }
      return bounds;
    }

    private static double[] solve(ArrayProblem original) {
      Stop stop = Stop.errorAtMost(1e-5).or(Stop.afterEvaluations(1_000_000));
      AutoMde algorithm = new AutoMdeBuilder(original).setSeed(0).setStop(stop).build();
      algorithm.run();
      if (algorithm.stopReason() != StopReason.TARGET) {
        throw new IllegalStateException("The optimum of " + original.name() + " was not found.");
      }
      return Solutions.variables(algorithm.best());
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double[] real = x.clone();
      for (int j = 0; j < step.length; j++) {
        real[j] = origin[j] + x[j] * step[j];
      }
      double objective = original.evaluate(real, constraints);
      Arrays.setAll(constraints, i -> constraints[i] + ROOM);
      return objective;
    }

    @Override
    public OptionalDouble optimum() {
      return original.optimum();
    }
  }

  /** The sum of BBOB functions, each on its own random group of 30 variables. */
  static final class Sum extends ArrayProblem {
    private static final int DIMENSION = 30;

    private final List<ArrayProblem> parts = new ArrayList<>();
    private final List<Integer> order =
        new ArrayList<>(IntStream.range(0, DIMENSION).boxed().toList());

    Sum(int instance, List<Bbob> functions) {
      super("sum", box(DIMENSION, -5, 5), 0);
      for (Bbob function : functions) {
        parts.add(function.problem(DIMENSION / functions.size(), 100 * instance + parts.size()));
      }
      Collections.shuffle(order, new Random(instance));
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double total = 0;
      double[] group = new double[DIMENSION / parts.size()];
      for (int k = 0; k < parts.size(); k++) {
        int first = k * group.length;
        Arrays.setAll(group, i -> x[order.get(first + i)]);
        total += parts.get(k).evaluate(group, constraints);
      }
      return total;
    }

    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(0);
    }
  }
}
