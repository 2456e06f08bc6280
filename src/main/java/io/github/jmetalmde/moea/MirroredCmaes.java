package io.github.jmetalmde.moea;

import io.github.jmetalmde.algorithm.rival.CountedProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Solutions;
import java.util.Arrays;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.ProblemWrapper;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Runs MOEA's CMA-ES without bounds, on variables scaled to their ranges and mirrored into them.
 * Given the bounds, it would start with a step of 0.5 whatever they are, and draw each sample again
 * until it lies within them: without end on a fixed variable, and nearly so in a corner.
 */
final class MirroredCmaes extends ProblemWrapper implements Runnable {
  private static final double FIRST_STEP = 0.3;

  /** MOEA's way to ask for its own value of a parameter. */
  private static final int DEFAULT = -1;

  private final CountedProblem counted;
  private final Box box;
  private final Box initialBox;
  private double[] previous = {};
  private boolean moved;

  MirroredCmaes(CountedProblem counted, DoubleProblem original) {
    super(new MoeaView(counted));
    this.counted = counted;
    box = new Box(counted.name(), counted.variableBounds());
    initialBox = new Box(counted.name(), Evaluator.initialBounds(original));
  }

  /** Returns once the samples no longer differ, or the covariance matrix has degenerated. */
  @Override
  public void run() {
    Prng.seed(counted.seed());
    var cmaes =
        new CMAES(
            this,
            counted.populationSize(),
            /* fitnessEvaluator= */ null,
            new NondominatedPopulation(),
            start(),
            /* checkConsistency= */ false,
            DEFAULT,
            DEFAULT,
            DEFAULT,
            DEFAULT,
            DEFAULT,
            FIRST_STEP,
            DEFAULT);
    try {
      do {
        moved = false;
        cmaes.step();
      } while (moved && Double.isFinite(cmaes.getSigma()));
    } catch (ArrayIndexOutOfBoundsException matrixHoldsNan) {
      // That is how its decomposition ends on NaN. Had the problem thrown, the rival would know.
      return;
    }
  }

  /** A random point, in units of the first ranges from the lower bounds. */
  private double[] start() {
    double[] x = Solutions.variables(counted.createSolution());
    Arrays.setAll(x, j -> unit(j) == 0 ? 0 : (x[j] - box.lower(j)) / unit(j));
    return x;
  }

  @Override
  public Solution newSolution() {
    Solution solution = problem.newSolution();
    for (int j = 0; j < box.dimension(); j++) {
      solution.setVariable(j, new RealVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution sample) {
    double[] x = RealVariable.getReal(sample);
    Arrays.setAll(x, j -> mirrored(j, x[j]));
    moved |= !Arrays.equals(x, previous);
    previous = x;
    Solution point = problem.newSolution();
    RealVariable.setReal(point, x);
    problem.evaluate(point);
    sample.setObjectiveValues(point.getObjectiveValues());
    sample.setConstraintValues(point.getConstraintValues());
    if (sample instanceof FlaggedSolution flagged) {
      flagged.setViolation(point.getSumOfConstraintViolations());
    }
  }

  private double mirrored(int j, double scaled) {
    double ranges = scaled * (unit(j) / (box.upper(j) - box.lower(j)));
    double share = Math.abs(Math.IEEEremainder(ranges, 2));
    return Double.isNaN(share) ? box.lower(j) : box.at(j, share);
  }

  private double unit(int j) {
    return initialBox.upper(j) - initialBox.lower(j);
  }
}
