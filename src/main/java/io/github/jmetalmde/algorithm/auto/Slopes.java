package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;

/**
 * The gradients of the objective and the constraints, by forward differences. A probe chooses the
 * difference step, since outputs in single precision or with a little noise need a longer one.
 */
final class Slopes implements Serializable {
  /** The first is tried only without constraints, where it measured cheaper. */
  private static final double[] STEPS = {1e-10, 1e-8, 1e-6, 1e-4};

  /** The probe's second point is this much further. Rounded outputs cannot match it by chance. */
  private static final double FURTHER = Math.E;

  private static final double STRAIGHT = 1e-3;

  final double[] objective;

  /** A gradient for each constraint. */
  final double[][] constraints;

  private final Frame frame;
  private final double[] taken;
  private final int firstCandidate;
  private double step;

  Slopes(Frame frame, int constraintCount, double step) {
    this.frame = frame;
    this.step = step;
    objective = new double[frame.size()];
    constraints = new double[constraintCount][frame.size()];
    taken = new double[frame.size()];
    firstCandidate = constraintCount == 0 ? 0 : 1;
  }

  double step() {
    return step;
  }

  /** Two points on one random line from {@code at}, for each candidate step. */
  void proposeProbe(Point at, Batch batch, Draws draws) {
    double[] direction = new double[frame.size()];
    for (int i = 0; i < direction.length; i++) {
      boolean upward = frame.roomAbove(at.x(), i) > frame.roomBelow(at.x(), i);
      direction[i] = upward ? draws.uniform() : -draws.uniform();
    }
    for (int candidate = firstCandidate; candidate < STEPS.length; candidate++) {
      frame.move(batch.add(at.x()), STEPS[candidate], direction);
      frame.move(batch.add(at.x()), FURTHER * STEPS[candidate], direction);
    }
  }

  /** Takes the smallest step over which every function is straight, or else the largest. */
  void learnProbe(Point at, Batch batch) {
    int pair = 0;
    while (firstCandidate + pair < STEPS.length - 1 && isBent(at, batch, pair)) {
      pair++;
    }
    step = STEPS[firstCandidate + pair];
  }

  private boolean isBent(Point at, Batch batch, int pair) {
    Point near = batch.get(2 * pair);
    Point far = batch.get(2 * pair + 1);
    Point furthest = batch.get(batch.size() - 1);
    if (!Searcher.isDefined(near) || !Searcher.isDefined(far)) {
      return false;
    }
    for (int function = -1; function < constraints.length; function++) {
      double nearChange = change(function, at, near);
      double farChange = change(function, at, far);
      boolean roundedAway = farChange == 0 && Math.abs(change(function, at, furthest)) > 0;
      if (roundedAway
          || Math.abs(farChange - FURTHER * nearChange) > STRAIGHT * Math.abs(farChange)) {
        return true;
      }
    }
    return false;
  }

  /** Of a constraint, or of the objective for −1. */
  private static double change(int function, Point from, Point to) {
    return function < 0
        ? to.objective() - from.objective()
        : to.signedConstraint(function) - from.signedConstraint(function);
  }

  void proposeDifferences(Point at, Batch batch) {
    for (int i = 0; i < taken.length; i++) {
      taken[i] =
          frame.nudge(batch.add(at.x()), i, frame.roomAbove(at.x(), i) < step ? -step : step);
    }
  }

  /** Where a point is undefined, its coordinate keeps the slopes that it had. */
  void learnDifferences(Point at, Batch batch) {
    for (int i = 0; i < taken.length; i++) {
      Point moved = batch.get(i);
      if (Searcher.isDefined(moved) && taken[i] != 0) {
        objective[i] = change(-1, at, moved) / taken[i];
        for (int c = 0; c < constraints.length; c++) {
          constraints[c][i] = change(c, at, moved) / taken[i];
        }
      }
    }
  }

  /** The gradient of the Lagrangian. */
  double[] lagrangian(double[] multipliers) {
    double[] gradient = objective.clone();
    for (int c = 0; c < constraints.length; c++) {
      if (multipliers[c] != 0) {
        Matrices.addScaled(gradient, -multipliers[c], constraints[c], gradient.length);
      }
    }
    return gradient;
  }
}
