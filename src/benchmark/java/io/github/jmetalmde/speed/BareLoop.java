package io.github.jmetalmde.speed;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** rand/1/bin over arrays as a textbook has it: no constraints, observers or stopping rules. */
final class BareLoop {
  private static final double[] NO_CONSTRAINTS = {};

  private final SplittableRandom random = new SplittableRandom(1);
  private final ArrayProblem problem;
  private final double lower;
  private final double upper;
  private final double[][] members;
  private final double[][] trials;
  private final double[] values;

  BareLoop(ArrayProblem problem, int size) {
    this.problem = problem;
    lower = problem.variableBounds().get(0).getLowerBound();
    upper = problem.variableBounds().get(0).getUpperBound();
    members = new double[size][problem.numberOfVariables()];
    trials = new double[size][problem.numberOfVariables()];
    values = new double[size];
  }

  double run(int evaluations) {
    for (int i = 0; i < members.length; i++) {
      Arrays.setAll(members[i], j -> random.nextDouble(lower, upper));
      values[i] = problem.evaluate(members[i], NO_CONSTRAINTS);
    }
    for (int spent = members.length; spent < evaluations; spent += members.length) {
      for (int i = 0; i < members.length; i++) {
        makeTrial(i);
      }
      for (int i = 0; i < members.length; i++) {
        double value = problem.evaluate(trials[i], NO_CONSTRAINTS);
        if (value <= values[i]) {
          double[] replaced = members[i];
          members[i] = trials[i];
          trials[i] = replaced;
          values[i] = value;
        }
      }
    }
    return Arrays.stream(values).min().orElseThrow();
  }

  private void makeTrial(int i) {
    int r1 = other(i, i, i);
    int r2 = other(i, r1, r1);
    double[] base = members[r1];
    double[] plus = members[r2];
    double[] minus = members[other(i, r1, r2)];
    double[] target = members[i];
    double[] trial = trials[i];
    int forced = random.nextInt(trial.length);
    for (int j = 0; j < trial.length; j++) {
      if (random.nextDouble() < Contender.CR || j == forced) {
        double value = base[j] + Contender.F * (plus[j] - minus[j]);
        trial[j] = value < lower || value > upper ? random.nextDouble(lower, upper) : value;
      } else {
        trial[j] = target[j];
      }
    }
  }

  private int other(int a, int b, int c) {
    int index;
    do {
      index = random.nextInt(members.length);
    } while (index == a || index == b || index == c);
    return index;
  }
}
