package io.github.jmetalmde.study.result;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a run converged: the best feasible objective after given numbers of evaluations. It holds
 * until the next point, and there is none before the first feasible solution.
 */
public final class Trace {
  public static final Trace EMPTY = new Trace(new long[0], new double[0]);

  /** A study's traces are thinned, and exact only at the end of each such part of a decade. */
  @Internal public static final int STEPS_PER_DECADE = 50;

  private final long[] evaluations;
  private final double[] objectives;

  /** Points in order of rising evaluations. */
  public Trace(long[] evaluations, double[] objectives) {
    if (evaluations.length != objectives.length) {
      throw new BadInputException("A trace needs one objective for each evaluation count.");
    }
    this.evaluations = evaluations.clone();
    this.objectives = objectives.clone();
  }

  public int size() {
    return evaluations.length;
  }

  public long evaluations(int point) {
    return evaluations[point];
  }

  public double objective(int point) {
    return objectives[point];
  }

  /**
   * The objective of the last point at or before {@code spent} evaluations; +∞ before the first.
   */
  public double objectiveAfter(long spent) {
    int found = Arrays.binarySearch(evaluations, spent);
    int point = found >= 0 ? found : -found - 2;
    return point < 0 ? Double.POSITIVE_INFINITY : objectives[point];
  }

  /** The evaluation count at which part number {@code step} ends. */
  @Internal
  public static long endOfStep(double step) {
    return Math.round(StrictMath.pow(10, step / STEPS_PER_DECADE));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace trace
        && Arrays.equals(evaluations, trace.evaluations)
        && Arrays.equals(objectives, trace.objectives);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(evaluations) + Arrays.hashCode(objectives);
  }
}
