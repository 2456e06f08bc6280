package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Point;
import java.io.Serializable;

/** The members of one run, in no particular order. It can shrink, but not grow. */
final class Population implements Serializable {
  private final Point[] members;
  private int size;

  Population(Point[] members) {
    this.members = members;
  }

  /** The array itself. Only its first {@link #size()} entries are members. */
  Point[] members() {
    return members;
  }

  Point get(int index) {
    return members[index];
  }

  int size() {
    return size;
  }

  void setSize(int value) {
    size = value;
  }

  int bestIndex() {
    int best = 0;
    for (int i = 1; i < size; i++) {
      if (members[i].beats(members[best])) {
        best = i;
      }
    }
    return best;
  }

  /** Eq. 7 for the first {@code count} trials. Each loser is left in {@code trials}. */
  void select(Point[] trials, int count) {
    for (int i = 0; i < count; i++) {
      if (!members[i].beats(trials[i])) {
        swap(members, i, trials, i);
      }
    }
  }

  /** Moves the best {@code count} members to the front. */
  void gatherBest(int count) {
    gatherBest(members, size, count);
  }

  /** Quickselect in place: sorting would allocate, and grow faster than the population. */
  static void gatherBest(Point[] points, int size, int count) {
    int left = 0;
    int right = size - 1;
    while (left < count && count <= right) {
      Point pivot = points[(left + right) >>> 1];
      int i = left;
      int j = right;
      while (i <= j) {
        while (points[i].beats(pivot)) {
          i++;
        }
        while (pivot.beats(points[j])) {
          j--;
        }
        if (i <= j) {
          swap(points, i++, points, j--);
        }
      }
      if (count <= i) {
        right = j;
      } else {
        left = i;
      }
    }
  }

  static void swap(Point[] these, int i, Point[] those, int j) {
    Point held = these[i];
    these[i] = those[j];
    those[j] = held;
  }
}
