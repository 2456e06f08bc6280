package io.github.jmetalmde.algorithm.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimises gᵀd + dᵀBd/2 subject to rows rᵀd ≥ b, by the dual active-set method of Goldfarb and
 * Idnani (Mathematical Programming 27, 1983). It starts at the unconstrained minimum and takes in
 * the most violated row, one at a time. So it needs no feasible start, gives the multipliers, and
 * recognises rows that contradict each other. An instance is solved once.
 */
final class QuadraticProgram {
  private static final double SATISFIED = -1e-14;
  private static final double DEPENDENT = 1e-24;

  /** One inequality, scaled to length 1. */
  static final class Row {
    private final double[] normal;
    private final double bound;
    private final double length;
    private double multiplier;
    private boolean active;

    private Row(double[] normal, double bound) {
      length = Matrices.length(normal);
      this.normal = normal;
      this.bound = bound / length;
      Matrices.scale(normal, 1 / length);
    }

    /** The Lagrange multiplier of the row as it was given: 0 unless it binds. */
    double multiplier() {
      return multiplier / length;
    }

    private double slack(double[] d) {
      return Matrices.dot(normal, d) - bound;
    }
  }

  private final int size;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> active = new ArrayList<>();

  /**
   * J, with JᵀJ = B⁻¹. It is kept rotated so that its first rows map the active normals to the
   * upper triangle R. The other rows span the directions that leave those rows as they are.
   */
  private final double[][] basis;

  /** R, as a column for each active row. */
  private final List<double[]> triangle = new ArrayList<>();

  private final double[] d;
  private int passesLeft;

  /** {@code factor} is the lower Cholesky factor of B. */
  QuadraticProgram(double[][] factor, double[] gradient) {
    size = gradient.length;
    basis = new double[size][size];
    d = new double[size];
    for (int i = 0; i < size; i++) {
      basis[i][i] = 1;
      for (int j = 0; j < i; j++) {
        Matrices.addScaled(basis[i], -factor[i][j], basis[j], j + 1);
      }
      Matrices.scale(basis[i], 1 / factor[i][i]);
      Matrices.addScaled(d, -Matrices.dot(basis[i], gradient), basis[i], size);
    }
    passesLeft = 10 * size + 50;
  }

  /** Requires normalᵀd ≥ bound. It takes over {@code normal}, which must not be 0. */
  Row require(double[] normal, double bound) {
    var row = new Row(normal, bound);
    rows.add(row);
    return row;
  }

  /** Whether there is a solution, which {@link #solution()} then has. */
  boolean solve() {
    while (true) {
      Row worst = null;
      double least = SATISFIED;
      for (Row row : rows) {
        double slack = row.active ? 0 : row.slack(d);
        if (slack < least) {
          least = slack;
          worst = row;
        }
      }
      if (worst == null) {
        return Double.isFinite(Matrices.largestMagnitude(d));
      }
      if (!satisfy(worst)) {
        return false;
      }
    }
  }

  double[] solution() {
    return d;
  }

  /** Moves d until {@code row} holds, dropping each active row whose multiplier reaches 0. */
  private boolean satisfy(Row row) {
    while (passesLeft-- > 0) {
      int count = active.size();
      double[] mapped = new double[size];
      double[] direction = new double[size];
      double freeLength = 0;
      for (int i = 0; i < size; i++) {
        mapped[i] = Matrices.dot(basis[i], row.normal);
        if (i >= count) {
          Matrices.addScaled(direction, mapped[i], basis[i], size);
          freeLength += mapped[i] * mapped[i];
        }
      }
      double[] release = solveTriangle(mapped);
      int blocking = firstToVanish(release);
      boolean canMove = freeLength > DEPENDENT * Matrices.dot(mapped, mapped);
      if (blocking < 0 && !canMove) {
        return false;
      }
      double toDrop =
          blocking < 0
              ? Double.POSITIVE_INFINITY
              : active.get(blocking).multiplier / release[blocking];
      double toSatisfy = canMove ? -row.slack(d) / freeLength : Double.POSITIVE_INFINITY;
      double step = Math.min(toDrop, toSatisfy);
      if (canMove) {
        Matrices.addScaled(d, step, direction, size);
      }
      for (int i = 0; i < count; i++) {
        active.get(i).multiplier = Math.max(0, active.get(i).multiplier - step * release[i]);
      }
      row.multiplier += step;
      if (!Double.isFinite(step)) {
        return false;
      }
      if (toSatisfy <= toDrop) {
        activate(row, mapped);
        return true;
      }
      drop(blocking);
    }
    return false;
  }

  /** How fast each active multiplier falls as the new row's rises: v in Rv = w. */
  private double[] solveTriangle(double[] mapped) {
    double[] v = Arrays.copyOf(mapped, active.size());
    for (int i = v.length - 1; i >= 0; i--) {
      v[i] /= triangle.get(i)[i];
      Matrices.addScaled(v, -v[i], triangle.get(i), i);
    }
    return v;
  }

  /** The active row whose multiplier reaches 0 first, or −1 if none falls. */
  private int firstToVanish(double[] release) {
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < release.length; i++) {
      if (release[i] > 0 && active.get(i).multiplier / release[i] < least) {
        least = active.get(i).multiplier / release[i];
        first = i;
      }
    }
    return first;
  }

  private void activate(Row row, double[] column) {
    triangle.add(column);
    for (int i = size - 2; i >= active.size(); i--) {
      rotate(i, active.size());
    }
    row.active = true;
    active.add(row);
  }

  private void drop(int index) {
    Row row = active.remove(index);
    row.active = false;
    row.multiplier = 0;
    triangle.remove(index);
    for (int i = index; i < triangle.size(); i++) {
      rotate(i, i);
    }
  }

  /** The Givens rotation of rows i and i + 1, in R and J alike, that clears R(i + 1, column). */
  private void rotate(int i, int column) {
    double upper = triangle.get(column)[i];
    double lower = triangle.get(column)[i + 1];
    if (lower == 0) {
      return;
    }
    double length = StrictMath.hypot(upper, lower);
    double cos = upper / length;
    double sin = lower / length;
    for (double[] later : triangle.subList(column, triangle.size())) {
      double held = later[i];
      later[i] = cos * held + sin * later[i + 1];
      later[i + 1] = cos * later[i + 1] - sin * held;
    }
    double[] first = basis[i];
    double[] second = basis[i + 1];
    for (int j = 0; j < size; j++) {
      double held = first[j];
      first[j] = cos * held + sin * second[j];
      second[j] = cos * second[j] - sin * held;
    }
  }
}
