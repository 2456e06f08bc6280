package io.github.jmetalmde.algorithm.auto;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The coordinates of one local run: the real variables that can move, each with the length that
 * counts as 1. That is its range, except in a close-up.
 */
final class Frame implements Serializable {
  /** A close-up's unit is this many times the variable's magnitude, or than 1 if that is more. */
  private static final double CLOSE_UP_UNIT = 10;

  /** A smaller gain in precision is not worth a run. */
  private static final double LEAST_MAGNIFICATION = 1000;

  /** A step that ends this near a bound meant the bound. */
  private static final double SNAP = 1e-14;

  private final Space space;
  private final int[] variables;
  private final double[] unit;

  Frame(Space space) {
    this.space = space;
    variables = Arrays.stream(space.movable()).filter(j -> !space.isWhole(j)).toArray();
    unit = Arrays.stream(variables).mapToDouble(space::range).toArray();
  }

  /** The frame for going on from {@code x}, if its bounds are far wider than its values. */
  Frame closeUp(double[] x) {
    var near = new Frame(space);
    for (int i = 0; i < size(); i++) {
      near.unit[i] = Math.min(near.unit[i], CLOSE_UP_UNIT * Math.max(1, Math.abs(x[variables[i]])));
    }
    return near;
  }

  boolean magnifies(Frame other) {
    for (int i = 0; i < size(); i++) {
      if (unit[i] * LEAST_MAGNIFICATION < other.unit[i]) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return variables.length;
  }

  int variable(int i) {
    return variables[i];
  }

  double roomBelow(double[] x, int i) {
    return (x[variables[i]] - space.lower(variables[i])) / unit[i];
  }

  double roomAbove(double[] x, int i) {
    return (space.upper(variables[i]) - x[variables[i]]) / unit[i];
  }

  /** No step within the box is longer. */
  double diameter() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double side = space.range(variables[i]) / unit[i];
      sum += side * side;
    }
    return Math.sqrt(sum);
  }

  /** Moves coordinate i of {@code x} within its bounds, and returns the step that rounding left. */
  double nudge(double[] x, int i, double step) {
    int j = variables[i];
    double from = x[j];
    x[j] = space.clamp(j, from + step * unit[i]);
    return (x[j] - from) / unit[i];
  }

  /** Moves {@code x} by {@code share} of {@code step}. */
  void move(double[] x, double share, double[] step) {
    for (int i = 0; i < size(); i++) {
      nudge(x, i, share * step[i]);
      if (roomBelow(x, i) < SNAP) {
        x[variables[i]] = space.lower(variables[i]);
      } else if (roomAbove(x, i) < SNAP) {
        x[variables[i]] = space.upper(variables[i]);
      }
    }
  }

  double[] stepBetween(double[] from, double[] to) {
    double[] step = new double[size()];
    Arrays.setAll(step, i -> (to[variables[i]] - from[variables[i]]) / unit[i]);
    return step;
  }
}
