package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.algorithm.auto.QuadraticProgram.Row;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans each step of a local run from a quadratic objective and linear constraints, and gives the
 * merit by which trials along that step are judged.
 *
 * <p>SQP tends to reach a limit from outside, and a point that misses by 1e-15 is infeasible. So
 * each constraint gets a target interval that lies a little inside its own.
 */
final class StepModel implements Serializable {
  /** How far inside to aim, as a share of the difference step. */
  private static final double INSET = 1e-3;

  private static final double SOFT_COST = 1e6;
  private static final int MOST_SOFTENED = 500;
  private static final double PENALTY_OVER_MULTIPLIER = 1.5;
  private static final int[] NONE = {};

  private final Declarations declared;
  private final Frame frame;
  private final Slopes slopes;
  private final Curvature curvature;
  private final double[] steepness;
  private final double[] least;
  private final double[] most;
  private final double[] multipliers;
  private final double[] penalties;
  private double[] step;
  private boolean wasSoft;

  /** How much of the way to a bound a step may go. */
  private double reach = 1;

  StepModel(Declarations declared, Frame frame, Slopes slopes, Curvature curvature) {
    this.declared = declared;
    this.frame = frame;
    this.slopes = slopes;
    this.curvature = curvature;
    int count = slopes.constraints.length;
    steepness = new double[count];
    least = new double[count];
    most = new double[count];
    multipliers = new double[count];
    penalties = new double[count];
    step = new double[frame.size()];
  }

  /** For a problem that has been undefined somewhere: it often is on a bound, as log 0 is. */
  void keepOffBounds() {
    reach = 0.9;
  }

  /** Plans the {@link #step()} from {@code at}. False if there is none. */
  boolean plan(Point at) {
    Arrays.setAll(steepness, c -> Matrices.length(slopes.constraints[c]));
    aim(at, INSET * slopes.step());
    boolean soft = false;
    if (!solve(at, NONE)) {
      // A part that is switched off has 0 ≤ output ≤ 0, which leaves no room for an inset.
      aim(at, 0);
      soft = !solve(at, NONE);
      if (soft && !solveSoftly(at)) {
        return false;
      }
    }
    for (int c = 0; c < penalties.length; c++) {
      double needed = PENALTY_OVER_MULTIPLIER * Math.abs(multipliers[c]);
      // A soft step's multipliers are huge and say nothing of the optimum, so they are not kept.
      penalties[c] = wasSoft && !soft ? needed : Math.max(needed, (penalties[c] + needed) / 2);
      multipliers[c] = soft ? 0 : multipliers[c];
    }
    wasSoft = soft;
    return true;
  }

  private void aim(Point at, double inset) {
    for (int c = 0; c < least.length; c++) {
      double margin = inset * steepness[c];
      if (declared.isEquality(c)) {
        most[c] = declared.tolerance(c) - Math.min(margin, declared.tolerance(c) / 2);
        least[c] = -most[c];
      } else {
        least[c] = at.signedConstraint(c) == 0 ? 0 : margin;
        most[c] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Where the linear constraints contradict each other, the violated ones may give, at a cost. */
  private boolean solveSoftly(Point at) {
    int[] violated =
        IntStream.range(0, least.length).filter(c -> miss(c, at.signedConstraint(c)) > 0).toArray();
    return violated.length <= MOST_SOFTENED && solve(at, violated);
  }

  /**
   * Each of the {@code softened} constraints, in rising order, adds a variable: how far it gives.
   */
  private boolean solve(Point at, int[] softened) {
    int size = frame.size() + softened.length;
    var program = new QuadraticProgram(factor(size), Arrays.copyOf(slopes.objective, size));
    for (int i = 0; i < frame.size(); i++) {
      program.require(axis(size, i, 1), -reach * frame.roomBelow(at.x(), i));
      program.require(axis(size, i, -1), -reach * frame.roomAbove(at.x(), i));
    }
    Row[][] ends = new Row[least.length][2];
    double longestStep = frame.diameter();
    for (int c = 0; c < least.length; c++) {
      double value = at.signedConstraint(c);
      for (int end = 0; end < 2; end++) {
        double shortfall = end == 0 ? least[c] - value : value - most[c];
        if (steepness[c] > 0 && -shortfall <= steepness[c] * longestStep) {
          double[] normal = Arrays.copyOf(slopes.constraints[c], size);
          Matrices.scale(normal, end == 0 ? 1 : -1);
          int give = Arrays.binarySearch(softened, c);
          if (give >= 0 && shortfall > 0) {
            normal[frame.size() + give] = steepness[c];
          }
          ends[c][end] = program.require(normal, shortfall);
        }
      }
    }
    if (!program.solve()) {
      return false;
    }
    step = Arrays.copyOf(program.solution(), frame.size());
    Arrays.setAll(multipliers, c -> multiplier(ends[c][0]) - multiplier(ends[c][1]));
    return true;
  }

  private double[][] factor(int size) {
    double cost =
        Math.max(
            Matrices.length(slopes.objective) / Curvature.FIRST_STEP, curvature.largestDiagonal());
    double[][] factor = Arrays.copyOf(curvature.factor(), size);
    for (int i = frame.size(); i < size; i++) {
      factor[i] = axis(size, i, Math.sqrt(SOFT_COST * cost));
    }
    return factor;
  }

  private static double[] axis(int size, int i, double length) {
    double[] vector = new double[size];
    vector[i] = length;
    return vector;
  }

  private static double multiplier(@Nullable Row row) {
    return row == null ? 0 : row.multiplier();
  }

  /** How far {@code value} lies outside the constraint's target interval. */
  private double miss(int c, double value) {
    return Math.max(0, Math.max(least[c] - value, value - most[c]));
  }

  /** The objective plus a penalty for each miss; infinite for an undefined point. */
  double merit(Point point) {
    if (!Searcher.isDefined(point)) {
      return Double.POSITIVE_INFINITY;
    }
    double merit = point.objective();
    for (int c = 0; c < penalties.length; c++) {
      merit += penalties[c] * miss(c, point.signedConstraint(c));
    }
    return merit;
  }

  /** What the whole step would do to the merit if all functions were linear. */
  double predictedChange(Point at) {
    double change = Matrices.dot(slopes.objective, step);
    for (int c = 0; c < penalties.length; c++) {
      double value = at.signedConstraint(c);
      double after = value + Matrices.dot(slopes.constraints[c], step);
      change += penalties[c] * (miss(c, after) - miss(c, value));
    }
    return change;
  }

  double[] step() {
    return step;
  }

  double[] multipliers() {
    return multipliers;
  }
}
