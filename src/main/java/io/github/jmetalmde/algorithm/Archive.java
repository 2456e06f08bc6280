package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import java.io.Serializable;

/** Members that better trials replaced. When it is full, a random one makes room. */
final class Archive implements Serializable {
  private final double[][] points;
  private final Draws draws;
  private int capacity;
  private int size;

  Archive(int capacity, int dimension, Draws draws) {
    points = new double[capacity][dimension];
    this.capacity = capacity;
    this.draws = draws;
  }

  int size() {
    return size;
  }

  double[] get(int index) {
    return points[index];
  }

  void add(double[] x) {
    int slot = size < capacity ? size++ : draws.index(size);
    System.arraycopy(x, 0, points[slot], 0, x.length);
  }

  void shrinkTo(int smaller) {
    capacity = smaller;
    while (size > capacity) {
      int dropped = draws.index(size--);
      System.arraycopy(points[size], 0, points[dropped], 0, points[size].length);
    }
  }
}
