package io.github.jmetalmde.moea;

import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.uma.jmetal.util.bounds.Bounds;

/** The real and integer variables of a MOEA solution as plain numbers. */
final class Variables {
  private Variables() {}

  /** Refuses a variable of any other type. */
  static List<Bounds<Double>> bounds(String problem, Solution sample) {
    List<Bounds<Double>> bounds = new ArrayList<>();
    for (int j = 0; j < sample.getNumberOfVariables(); j++) {
      Variable variable = sample.getVariable(j);
      if (variable instanceof RealVariable real) {
        bounds.add(Bounds.create(real.getLowerBound(), real.getUpperBound()));
      } else if (variable instanceof BinaryIntegerVariable whole) {
        bounds.add(Bounds.create((double) whole.getLowerBound(), (double) whole.getUpperBound()));
      } else {
        throw new BadInputException(
            "Variable %s (counted from 1) of %s is %s, but differential evolution needs numbers."
                .formatted(
                    j + 1,
                    problem,
                    variable == null ? "not set" : "a " + variable.getClass().getSimpleName()));
      }
    }
    return List.copyOf(bounds);
  }

  /** The indices of the integer variables. */
  static int[] whole(Solution sample) {
    return IntStream.range(0, sample.getNumberOfVariables())
        .filter(j -> sample.getVariable(j) instanceof BinaryIntegerVariable)
        .toArray();
  }

  static double get(Solution solution, int j) {
    Variable variable = solution.getVariable(j);
    return variable instanceof BinaryIntegerVariable whole
        ? whole.getValue()
        : ((RealVariable) variable).getValue();
  }

  /** An integer variable takes the nearest whole number. */
  static void set(Solution solution, int j, double value) {
    Variable variable = solution.getVariable(j);
    if (variable instanceof BinaryIntegerVariable whole) {
      whole.setValue((int) Math.rint(value));
    } else {
      ((RealVariable) variable).setValue(value);
    }
  }

  /**
   * Waits until a {@code DistributedProblem} has evaluated {@code solution}, and so repaired its
   * variables. Reading an objective waits for that, but reading a variable does not.
   */
  static void awaitRepair(Solution solution) {
    try {
      solution.getObjective(0);
    } catch (FrameworkException failure) {
      if (failure.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw failure;
    }
  }
}
