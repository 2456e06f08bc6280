package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.problem.Point;
import java.io.Serializable;

/** Finds how much of one planned step to take, by fitting a parabola to the merit of each trial. */
final class LineSearch implements Serializable {
  private static final int MOST_TRIALS = 10;
  private static final int TRUSTED_TRIALS = 4;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double SHORTEST = 1e-13;

  enum Outcome {
    TRY_AGAIN,
    FOUND,
    FAILED
  }

  private final StepModel model;
  private final Point kept;
  private double startMerit;
  private double predicted;
  private double keptMerit;
  private int keptTrials;
  private int trials;
  private double share;

  LineSearch(StepModel model, Space space) {
    this.model = model;
    kept = space.newPoint();
  }

  void begin(double merit, double predictedChange) {
    startMerit = merit;
    predicted = predictedChange;
    keptTrials = 0;
    trials = 0;
    share = 1;
  }

  /** Of the planned step, for the next trial. */
  double share() {
    return share;
  }

  Outcome judge(Point from, Point trial) {
    trials++;
    double merit = model.merit(trial);
    double bend = merit - startMerit - share * predicted;
    // Where the parabola's minimum lies, as a multiple of this trial's step.
    double toMinimum = bend > 0 ? -share * predicted / (2 * bend) : Double.POSITIVE_INFINITY;
    double length = share * Matrices.largestMagnitude(model.step());
    if (isWorthKeeping(from, trial, merit)) {
      kept.copyFrom(trial);
      keptMerit = merit;
      keptTrials++;
      boolean farOff = (toMinimum > 1.5 && length < 1) || (toMinimum < 0.7 && keptTrials == 1);
      if (!farOff || trials >= MOST_TRIALS || isConstrained(from)) {
        return Outcome.FOUND;
      }
      share *= Math.min(toMinimum, 4);
    } else if (keptTrials > 0) {
      return Outcome.FOUND;
    } else if (trials >= MOST_TRIALS || length < SHORTEST) {
      return Outcome.FAILED;
    } else {
      // Beyond a narrow valley the parabola says "halve" for ever, so it is trusted only at first.
      share *= Math.max(0.1, Math.min(trials < TRUSTED_TRIALS ? 0.5 : 0.1, toMinimum));
    }
    return Outcome.TRY_AGAIN;
  }

  private boolean isWorthKeeping(Point from, Point trial, double merit) {
    if (keptTrials > 0) {
      return merit < keptMerit;
    }
    return merit < startMerit + SUFFICIENT_DECREASE * share * predicted
        || (from.violation() > 0 && merit <= startMerit && trial.beats(from));
  }

  /** If so, the constraints have set the step's length, and a parabola knows no better. */
  private boolean isConstrained(Point from) {
    return from.violation() > 0 || Matrices.largestMagnitude(model.multipliers()) > 0;
  }

  /** The trial that was found. */
  Point kept() {
    return kept;
  }

  /** By how much that lowered the merit. */
  double gain() {
    return startMerit - keptMerit;
  }
}
