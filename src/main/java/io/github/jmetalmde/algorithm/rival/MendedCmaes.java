package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Filter;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Runs jMetal's CMA-ES with three faults worked round. Its class cannot be extended, so only
 * reflection reaches the first two.
 *
 * <ul>
 *   <li>It seeds a private generator from the clock.
 *   <li>It builds C^−½ partly from eigenvalues whose roots it has not yet taken. The step size then
 *       grows without end, and the search stalls even on a sphere with 10 variables.
 *   <li>It starts in [0, 1] with a step of 0.3 whatever the bounds, which is beside the minimum of
 *       many benchmarks and far from that of others.
 * </ul>
 */
final class MendedCmaes implements Runnable {
  private static final double FIRST_STEP_SHARE = 0.3;

  /** jMetal's eigenvalue iteration has no cap, so it must never see numbers that underflow. */
  private static final double SHORTEST_AXIS = 1e-70;

  private static final ThreadLocal<Boolean> RUNNING = ThreadLocal.withInitial(() -> false);

  // It logs a line for each entry of a degenerate matrix. The stop reason says the same once.
  static {
    Filter earlier = JMetalLogger.logger.getFilter();
    JMetalLogger.logger.setFilter(
        entry ->
            !(RUNNING.get() && isAboutEigenvalues(String.valueOf(entry.getMessage())))
                && (earlier == null || earlier.isLoggable(entry)));
  }

  private final CovarianceMatrixAdaptationEvolutionStrategy cmaes;

  // jMetal's own arrays, which it overwrites in place.
  private final double[] axisLengths;
  private final double[][] axes;
  private final double[][] inverseRoot;

  private double[] lengthsWhenMended = {};

  MendedCmaes(CountedProblem counted, DoubleProblem problem) {
    cmaes =
        new CovarianceMatrixAdaptationEvolutionStrategy.Builder(counted)
            .setLambda(counted.populationSize())
            .setMaxEvaluations(Integer.MAX_VALUE)
            .setTypicalX(Solutions.variables(counted.createSolution()))
            .setSigma(FIRST_STEP_SHARE * meanRange(problem))
            .build();
    field("rand", Random.class).setSeed(Seeds.fromJmetal());
    axisLengths = field("diagD", double[].class);
    axes = field("b", double[][].class);
    inverseRoot = field("invSqrtC", double[][].class);
    counted.betweenGenerations(this::mend);
  }

  /** Writes the right C^−½ after each decomposition, and says whether the search can go on. */
  private boolean mend() {
    if (Arrays.equals(axisLengths, lengthsWhenMended)) {
      return true;
    }
    lengthsWhenMended = axisLengths.clone();
    double[] scaled = new double[axes.length];
    for (int i = 0; i < axes.length; i++) {
      double[] row = axes[i];
      Arrays.setAll(scaled, k -> row[k] / axisLengths[k]);
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < scaled.length; k++) {
          sum += scaled[k] * axes[j][k];
        }
        inverseRoot[i][j] = sum;
        inverseRoot[j][i] = sum;
      }
    }
    return Arrays.stream(axisLengths).allMatch(length -> length > SHORTEST_AXIS);
  }

  @Override
  public void run() {
    RUNNING.set(true);
    try {
      cmaes.run();
    } catch (ArrayIndexOutOfBoundsException matrixHoldsNan) {
      // That is how its decomposition ends on NaN. Had the problem thrown, the tally would know.
      return;
    } finally {
      RUNNING.remove();
    }
  }

  private static boolean isAboutEigenvalues(String message) {
    return message.startsWith("CMAESUtils") || message.startsWith("CovarianceMatrix");
  }

  private static double meanRange(DoubleProblem problem) {
    List<Bounds<Double>> start = Evaluator.initialBounds(problem);
    return start.stream()
        .mapToDouble(range -> (range.getUpperBound() - range.getLowerBound()) / start.size())
        .sum();
  }

  private <T> T field(String name, Class<T> type) {
    try {
      Field field = CovarianceMatrixAdaptationEvolutionStrategy.class.getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(cmaes));
    } catch (ReflectiveOperationException changed) {
      throw new IllegalStateException(
          "This version of jMetal's CMA-ES is not supported: it has no field " + name, changed);
    }
  }
}
