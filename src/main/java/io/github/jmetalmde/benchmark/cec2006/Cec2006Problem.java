package io.github.jmetalmde.benchmark.cec2006;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.OptionalDouble;

/** Turns a formula in the report's conventions into a problem in jMetal's. */
final class Cec2006Problem extends ArrayProblem {
  private static final double TOLERANCE = 1e-4;

  /** Each thread's variables and constraints, with room for those of any problem. */
  private static final ThreadLocal<double[][]> FROM_ONE =
      ThreadLocal.withInitial(() -> new double[2][40]);

  private final Definition.Formula formula;
  private final int inequalities;
  private final double bestKnown;

  Cec2006Problem(
      String name, Definition definition, int inequalities, int equalities, double bestKnown) {
    super(name, definition.bounds(), inequalities + equalities);
    formula = definition.formula();
    this.inequalities = inequalities;
    this.bestKnown = bestKnown;
    for (int i = 0; i < equalities; i++) {
      declareEquality(inequalities + i, TOLERANCE);
    }
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double[][] fromOne = FROM_ONE.get();
    System.arraycopy(x, 0, fromOne[0], 1, x.length);
    double objective = formula.at(fromOne[0], fromOne[1]);
    for (int i = 0; i < numberOfConstraints; i++) {
      constraints[i] = i < inequalities ? -fromOne[1][i + 1] : fromOne[1][i + 1];
    }
    return objective;
  }

  @Override
  public OptionalDouble optimum() {
    return Double.isNaN(bestKnown) ? OptionalDouble.empty() : OptionalDouble.of(bestKnown);
  }
}
