package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the groups of variables whose effects on the objective simply add up (differential
 * grouping). A variable belongs to a group if moving both changes the objective by other than the
 * sum of moving each. It takes 2n evaluations if all variables interact, and n²/2 if none do.
 */
final class Grouping implements Serializable {
  /** A share of the objective that rounding could explain. */
  private static final double ROUNDING = 1e-13;

  private final Point base;

  /** Where each variable is moved to, and the objective with that one moved. */
  private final double[] moved;

  private final double[] movedAlone;
  private final List<Integer> unplaced = new ArrayList<>();
  private final List<Integer> growing = new ArrayList<>();
  private final List<int[]> groups = new ArrayList<>();

  Grouping(Space space, Point at, Draws draws) {
    base = space.newPoint();
    base.copyFrom(at);
    moved = at.x().clone();
    movedAlone = new double[moved.length];
    space.drawStart(moved, 1, draws);
    for (int j : space.movable()) {
      unplaced.add(j);
      if (space.isWhole(j)) {
        moved[j] = space.neighbour(j, at.x()[j], moved[j] - at.x()[j]);
      }
    }
  }

  boolean isDone() {
    return unplaced.isEmpty();
  }

  List<int[]> groups() {
    return groups;
  }

  /** The growing group moved with each other variable in turn, and last without any. */
  void propose(Batch batch) {
    for (int j : unplaced) {
      withGroupMoved(batch)[j] = moved[j];
    }
    withGroupMoved(batch);
  }

  private double[] withGroupMoved(Batch batch) {
    double[] x = batch.add(base.x());
    growing.forEach(j -> x[j] = moved[j]);
    return x;
  }

  void learn(Batch batch) {
    double groupMoved = batch.get(unplaced.size()).objective();
    int before = growing.size();
    for (int i = 0; i < unplaced.size(); i++) {
      int j = unplaced.get(i);
      if (before == 0) {
        movedAlone[j] = batch.get(i).objective();
      } else if (!addsUp(groupMoved, movedAlone[j], batch.get(i).objective())) {
        growing.add(j);
      }
    }
    unplaced.removeAll(growing);
    if (growing.size() == before && !unplaced.isEmpty()) {
      closeGroup();
      growing.add(unplaced.remove(0));
    }
    if (unplaced.isEmpty()) {
      closeGroup();
    }
  }

  /** False if a value is undefined. */
  private boolean addsUp(double one, double other, double both) {
    double size = Math.abs(base.objective()) + Math.abs(one) + Math.abs(other) + Math.abs(both);
    return Math.abs((both - one) - (other - base.objective())) / size <= ROUNDING;
  }

  private void closeGroup() {
    if (!growing.isEmpty()) {
      groups.add(growing.stream().mapToInt(j -> j).sorted().toArray());
      growing.clear();
    }
  }
}
