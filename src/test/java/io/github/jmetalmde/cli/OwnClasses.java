package io.github.jmetalmde.cli;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.user.FunctionProblem;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** Problems as new users write them. */
public final class OwnClasses {
  private OwnClasses() {}

  /** 0 at (1, 1, 1, 1, 1). */
  public static class Bowl extends ArrayProblem {
    int calls;

    public Bowl() {
      super("bowl", box(5, -5, 5), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      calls++;
      double sum = 0;
      for (double value : x) {
        sum += (value - 1) * (value - 1);
      }
      return sum;
    }
  }

  public static final class Tiny extends Bowl {
    @Override
    public double evaluate(double[] x, double[] constraints) {
      return 1e-8 * super.evaluate(x, constraints);
    }
  }

  public static final class Flaky extends Bowl {
    @Override
    public double evaluate(double[] x, double[] constraints) {
      double value = super.evaluate(x, constraints);
      if (calls == 2000) {
        throw new IllegalStateException("the mesh could not be built");
      }
      return value;
    }
  }

  /** Its 500th evaluation ignores interrupts, and returns only when the problem is closed. */
  public static class Stuck extends Bowl implements AutoCloseable {
    private final Semaphore closed = new Semaphore(0);

    @Override
    public double evaluate(double[] x, double[] constraints) {
      if (calls == 499) {
        System.out.println("stuck");
        closed.acquireUninterruptibly();
        return -1;
      }
      return super.evaluate(x, constraints);
    }

    @Override
    public void close() {
      closed.release();
    }
  }

  /** Gives nonsense if two threads are in one instance. */
  public static final class OneAtATime extends Bowl {
    private volatile double[] held = {};

    @Override
    public double evaluate(double[] x, double[] constraints) {
      held = x;
      Thread.yield();
      return super.evaluate(held, constraints);
    }
  }

  public static final class Undefined extends Bowl {
    @Override
    public double evaluate(double[] x, double[] constraints) {
      return Double.NaN;
    }
  }

  /** A well in a plain: −1 at (3, 3). */
  public static final class Well extends ArrayProblem {
    public Well() {
      super("well", box(2, -30, 30), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      return -Math.exp(-(x[0] - 3) * (x[0] - 3) - (x[1] - 3) * (x[1] - 3));
    }
  }

  /** Shares that add up to 1, to within 1e-4: 0.48 · 0.9999². */
  public static final class Mix extends ArrayProblem {
    public Mix() {
      super("mix", box(4, 0, 1), 1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      constraints[0] = 1e-4 - Math.abs(x[0] + x[1] + x[2] + x[3] - 1);
      return x[0] * x[0] + 2 * x[1] * x[1] + 3 * x[2] * x[2] + 4 * x[3] * x[3];
    }
  }

  /** 0 at (3, 7). */
  public static class Counts extends AbstractIntegerProblem {
    public Counts() {
      numberOfObjectives(1);
      variableBounds(List.of(0, 0), List.of(10, 10));
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      List<Integer> x = solution.variables();
      solution.objectives()[0] = Math.abs(x.get(0) - 3) + Math.abs(x.get(1) - 7);
      return solution;
    }
  }

  /** With x2 ≤ 5 it is 2 at (3, 5). */
  public static final class FewCounts extends Counts {
    public FewCounts() {
      numberOfConstraints(1);
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      solution.constraints()[0] = 5 - solution.variables().get(1);
      return super.evaluate(solution);
    }
  }

  public static final class FlaggedCounts extends Counts {
    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      ConstraintHandling.overallConstraintViolationDegree(solution, -1.0);
      return super.evaluate(solution);
    }
  }

  /** 7 at x = 1000. */
  public static final class Hill {
    private Hill() {}

    public static FunctionProblem problem() {
      return FunctionProblem.named("hill")
          .logarithmic("x", 1, 1e6)
          .maximize("height", x -> 7 - Math.pow(Math.log10(x[0]) - 3, 2))
          .build();
    }
  }
}
