package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Arrays;

/** The points of one turn. All turns reuse them, so a search copies what it wants to keep. */
@Internal
public final class Batch implements Serializable {
  private final Space space;
  private Point[] points = new Point[0];
  private int size;

  Batch(Space space) {
    this.space = space;
  }

  /** The array itself. Only its first {@link #size()} entries are in the batch. */
  public Point[] points() {
    return points;
  }

  public int size() {
    return size;
  }

  Point get(int index) {
    return points[index];
  }

  void clear() {
    size = 0;
  }

  /** Adds a point, and returns its variables. The caller must set all that can move. */
  double[] add() {
    if (size == points.length) {
      points = Arrays.copyOf(points, size + 1 + size / 8);
      for (int i = size; i < points.length; i++) {
        points[i] = space.newPoint();
      }
    }
    return points[size++].x();
  }

  /** Adds a point at {@code origin}, and returns its variables to be changed. */
  double[] add(double[] origin) {
    double[] x = add();
    System.arraycopy(origin, 0, x, 0, x.length);
    return x;
  }
}
