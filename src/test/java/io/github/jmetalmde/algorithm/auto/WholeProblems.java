package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.uma.jmetal.util.bounds.Bounds;

/** Constrained problems with whole variables and seeded data. Each finds its optimum exactly. */
public final class WholeProblems {
  private static final double TOLERANCE = 1e-4;

  private WholeProblems() {}

  private static List<Bounds<Double>> twoBoxes(int count, double[] first, double[] second) {
    List<Bounds<Double>> bounds =
        new ArrayList<>(Collections.nCopies(count, Bounds.create(first[0], first[1])));
    bounds.addAll(Collections.nCopies(count, Bounds.create(second[0], second[1])));
    return bounds;
  }

  /** Switch generators on, and load them to meet a demand at the least cost. */
  public static final class Commitment extends ArrayProblem {
    private static final double LEAST_LOAD = 2;
    private static final double MOST_LOAD = 10;

    private final int units;
    private final boolean exactly;
    private final double demand;
    private final double[] fixed;
    private final double[] linear;
    private final double[] square;

    public Commitment(int units, boolean exactly, long seed) {
      super(
          "commitment",
          twoBoxes(units, new double[] {0, 1}, new double[] {0, MOST_LOAD}),
          2 * units + 1);
      this.units = units;
      this.exactly = exactly;
      var random = new Random(seed);
      demand = units * random.nextDouble(3, 5);
      fixed = random.doubles(units, 5, 20).toArray();
      linear = random.doubles(units, 1, 4).toArray();
      square = random.doubles(units, 0.05, 0.3).toArray();
      declareWholeVariables(IntStream.range(0, units).toArray());
      if (exactly) {
        declareEquality(2 * units, TOLERANCE);
      }
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double cost = 0;
      double supply = 0;
      for (int i = 0; i < units; i++) {
        double load = x[units + i];
        constraints[2 * i] = load - LEAST_LOAD * x[i];
        constraints[2 * i + 1] = MOST_LOAD * x[i] - load;
        cost += fixed[i] * x[i] + load * (linear[i] + square[i] * load);
        supply += load;
      }
      constraints[2 * units] = supply - demand;
      return cost;
    }

    /** Every set of units, each loaded to one marginal cost, which bisection finds. */
    @Override
    public OptionalDouble optimum() {
      return IntStream.range(0, 1 << units).mapToDouble(this::leastCost).min();
    }

    private double leastCost(int on) {
      double[] x = new double[2 * units];
      double[] constraints = new double[2 * units + 1];
      double low = 0;
      double high = 100;
      double cost = Double.POSITIVE_INFINITY;
      for (int step = 0; step < 60; step++) {
        double price = (low + high) / 2;
        for (int i = 0; i < units; i++) {
          x[i] = on >> i & 1;
          double load = (price - linear[i]) / (2 * square[i]);
          x[units + i] = x[i] * Math.max(LEAST_LOAD, Math.min(MOST_LOAD, load));
        }
        double value = evaluate(x, constraints);
        if (constraints[2 * units] >= (exactly ? -TOLERANCE : 0)) {
          high = price;
          cost = value;
        } else {
          low = price;
        }
      }
      return cost;
    }
  }

  /** Up to five of each of ten items, for the greatest value within a weight. */
  public static final class Knapsack extends ArrayProblem {
    private static final int ITEMS = 10;
    private static final int MOST = 5;
    private static final int CAPACITY = 300;

    private final int[] weight;
    private final int[] value;

    public Knapsack(long seed) {
      super("knapsack", box(ITEMS, 0, MOST), 1);
      var random = new Random(seed);
      weight = random.ints(ITEMS, 5, 40).toArray();
      value = random.ints(ITEMS, 5, 60).toArray();
      declareWholeVariables(IntStream.range(0, ITEMS).toArray());
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double total = 0;
      constraints[0] = CAPACITY;
      for (int i = 0; i < ITEMS; i++) {
        total += value[i] * x[i];
        constraints[0] -= weight[i] * x[i];
      }
      return -total;
    }

    /** By dynamic programming over the weight. */
    @Override
    public OptionalDouble optimum() {
      int[] best = new int[CAPACITY + 1];
      for (int copy = 0; copy < ITEMS * MOST; copy++) {
        int item = copy / MOST;
        for (int room = CAPACITY; room >= weight[item]; room--) {
          best[room] = Math.max(best[room], best[room - weight[item]] + value[item]);
        }
      }
      return OptionalDouble.of(-best[CAPACITY]);
    }
  }

  /** How many pipes to lay on each of four routes, and how to split a flow among the routes. */
  public static final class Pipes extends ArrayProblem {
    private static final int ROUTES = 4;
    private static final int MOST = 8;
    private static final double FLOW = 20;

    private final double[] price;
    private final double[] friction;

    public Pipes(long seed) {
      super("pipes", twoBoxes(ROUTES, new double[] {1, MOST}, new double[] {0, FLOW}), 1);
      var random = new Random(seed);
      price = random.doubles(ROUTES, 1, 3).toArray();
      friction = random.doubles(ROUTES, 1, 3).toArray();
      declareWholeVariables(0, 1, 2, 3);
      declareEquality(0, TOLERANCE);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double cost = 0;
      constraints[0] = -FLOW;
      for (int i = 0; i < ROUTES; i++) {
        cost += price[i] * x[i] + friction[i] * x[ROUTES + i] * x[ROUTES + i] / x[i];
        constraints[0] += x[ROUTES + i];
      }
      return cost;
    }

    /** Every choice of counts. The flow splits by conductance, as a current does. */
    @Override
    public OptionalDouble optimum() {
      return IntStream.range(0, MOST * MOST * MOST * MOST)
          .mapToDouble(
              code -> {
                double cost = 0;
                double conductance = 0;
                for (int i = 0; i < ROUTES; i++) {
                  int count = 1 + (code >> (3 * i) & 7);
                  cost += price[i] * count;
                  conductance += count / friction[i];
                }
                return cost + (FLOW - TOLERANCE) * (FLOW - TOLERANCE) / conductance;
              })
          .min();
    }
  }
}
