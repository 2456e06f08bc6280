package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;

/**
 * One descent by sequential quadratic programming: perhaps a probe, and then in turn a batch of
 * differences, a planned step, and single trials along it. Whole variables stay fixed.
 */
final class Descent implements Serializable {
  private static final double SHORTEST_STEP = 1e-15;
  private static final double NO_GAIN = 1e-10;

  /** A sign that the run is over must show in this many steps running. */
  private static final int STRIKES = 3;

  private enum Phase {
    PROBE,
    DIFFERENCES,
    TRIAL
  }

  private final Frame frame;
  private final Leader leader;
  private final Point at;
  private final Slopes slopes;
  private final Curvature curvature;
  private final StepModel model;
  private final LineSearch line;
  private Phase phase;
  private double[] lastStep = {};
  private int steps;
  private int stepsBeaten;
  private int stepsWithoutGain;

  /** A {@code differenceStep} of NaN has the run probe for one. */
  Descent(Space space, Frame frame, Leader leader, Point start, double differenceStep) {
    this.frame = frame;
    this.leader = leader;
    at = space.newPoint();
    at.copyFrom(start);
    slopes = new Slopes(frame, space.constraints(), differenceStep);
    curvature = new Curvature(frame.size(), space.constraints() > 0);
    model = new StepModel(space.declared(), frame, slopes, curvature);
    line = new LineSearch(model, space);
    phase = Double.isNaN(differenceStep) ? Phase.PROBE : Phase.DIFFERENCES;
  }

  double differenceStep() {
    return slopes.step();
  }

  Point reached() {
    return at;
  }

  void propose(Batch batch, Draws draws) {
    switch (phase) {
      case PROBE -> slopes.proposeProbe(at, batch, draws);
      case DIFFERENCES -> slopes.proposeDifferences(at, batch);
      case TRIAL -> frame.move(batch.add(at.x()), line.share(), model.step());
    }
  }

  /** Returns whether the run goes on. */
  boolean learn(Batch batch) {
    return switch (phase) {
      case PROBE -> {
        slopes.learnProbe(at, batch);
        phase = Phase.DIFFERENCES;
        yield true;
      }
      case DIFFERENCES -> learnShape(batch) && planStep();
      case TRIAL -> judge(batch.get(0));
    };
  }

  private boolean learnShape(Batch differences) {
    double[] before = slopes.lagrangian(model.multipliers());
    slopes.learnDifferences(at, differences);
    double[] change = slopes.lagrangian(model.multipliers());
    Matrices.addScaled(change, -1, before, change.length);
    return (steps > 0 && curvature.update(lastStep, change)) || curvature.reset(slopes.objective);
  }

  private boolean planStep() {
    if (!model.plan(at)) {
      return false;
    }
    double merit = model.merit(at);
    double predicted = model.predictedChange(at);
    stepsBeaten = isBeaten(merit + 10 * predicted) ? stepsBeaten + 1 : 0;
    line.begin(merit, predicted);
    phase = Phase.TRIAL;
    return predicted < 0
        && Matrices.largestMagnitude(model.step()) >= SHORTEST_STEP
        && stepsBeaten < STRIKES;
  }

  private boolean isBeaten(double boldestHope) {
    Point best = leader.best();
    return best.violation() == 0
        && boldestHope > best.objective() + 1e-9 * Math.abs(best.objective());
  }

  private boolean judge(Point trial) {
    if (!Searcher.isDefined(trial)) {
      model.keepOffBounds();
    }
    return switch (line.judge(at, trial)) {
      case TRY_AGAIN -> true;
      case FAILED -> false;
      case FOUND -> advance();
    };
  }

  private boolean advance() {
    lastStep = frame.stepBetween(at.x(), line.kept().x());
    at.copyFrom(line.kept());
    phase = Phase.DIFFERENCES;
    steps++;
    stepsWithoutGain = line.gain() <= NO_GAIN * Math.abs(at.objective()) ? stepsWithoutGain + 1 : 0;
    return stepsWithoutGain < STRIKES && steps < 100 + 10 * frame.size();
  }
}
