package io.github.jmetalmde.study;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.KnownOptimum;
import java.util.Collections;
import java.util.OptionalDouble;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Problems as users write them, for studies to name by class. */
public final class UserProblems {
  private UserProblems() {}

  /** Noise from jMetal's global generator, a scratch field, and no known optimum. */
  public static class Jittery extends AbstractDoubleProblem {
    private double scratch;

    public Jittery() {
      this(2);
    }

    public Jittery(int dimension) {
      variableBounds(Collections.nCopies(dimension, -1.0), Collections.nCopies(dimension, 1.0));
      numberOfObjectives(1);
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      scratch = JMetalRandom.getInstance().nextDouble() - 50;
      solution.variables().forEach(x -> scratch += x * x);
      solution.objectives()[0] = scratch;
      return solution;
    }
  }

  /** Throws in the runs whose first point has a negative first variable, while told to. */
  public static class Flaky extends Jittery {
    public static volatile boolean broken;
    private boolean started;

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      if (broken && !started && solution.variables().get(0) < 0) {
        throw new StackOverflowError("licence server down");
      }
      started = true;
      return super.evaluate(solution);
    }
  }

  /** Forgets its bounds. */
  public static class Unbounded extends Jittery {
    public Unbounded() {
      bounds = null;
    }
  }

  /** Throws before any run. */
  public static class Unsure extends Jittery implements KnownOptimum {
    @Override
    public OptionalDouble optimum() {
      throw new IllegalStateException("no table");
    }
  }

  /** Has no feasible point. */
  public static class Impossible extends ArrayProblem {
    public Impossible() {
      super("impossible", box(1, 0, 1), 1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      constraints[0] = -1 - x[0];
      return x[0];
    }
  }
}
