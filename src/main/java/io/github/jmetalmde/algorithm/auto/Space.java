package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * The box as the searches see it. Points stay in the problem's own units and only steps are scaled
 * by each variable's range, so that wide bounds cost no precision.
 *
 * <p>A whole variable reaches half a unit beyond its end values, which gives each value an equal
 * cell. The searches keep it unrounded.
 */
@Internal
public final class Space implements Serializable {
  /** The numbers in one batch or population: 40 MB. */
  private static final int MOST_NUMBERS = 5_000_000;

  private static final double FINEST = 1e-14;

  private final Declarations declared;
  private final int constraints;
  private final double[] lower;
  private final double[] upper;
  private final double[] range;
  private final double[] startLower;
  private final double[] startRange;
  private final int[] movable;

  /** First points are drawn from {@code startBox}, a part of {@code box}. */
  public Space(Box box, Box startBox, Declarations declared, int constraints) {
    this.declared = declared;
    this.constraints = constraints;
    int dimension = box.dimension();
    lower = new double[dimension];
    upper = new double[dimension];
    range = new double[dimension];
    startLower = new double[dimension];
    startRange = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double least = declared.rounded(j, box.lower(j));
      double greatest = declared.rounded(j, box.upper(j));
      double halfCell = declared.isWhole(j) && least < greatest ? 0.5 : 0;
      lower[j] = least - halfCell;
      upper[j] = greatest + halfCell;
      range[j] = Math.max(upper[j] - lower[j], Double.MIN_NORMAL);
      startLower[j] = declared.rounded(j, startBox.lower(j)) - halfCell;
      startRange[j] = declared.rounded(j, startBox.upper(j)) + halfCell - startLower[j];
    }
    int[] unfixed = IntStream.range(0, dimension).filter(j -> lower[j] < upper[j]).toArray();
    // A box of one point still gets its evaluations, as under every other algorithm.
    movable = unfixed.length > 0 ? unfixed : new int[] {0};
  }

  private Space(Space whole, int[] part) {
    declared = whole.declared;
    constraints = whole.constraints;
    lower = whole.lower;
    upper = whole.upper;
    range = whole.range;
    startLower = whole.startLower;
    startRange = whole.startRange;
    movable = part;
  }

  /** The same box, in which only {@code variables} move. They are in rising order. */
  Space restrictedTo(int[] variables) {
    return new Space(this, variables);
  }

  /** The variables that are not fixed by their bounds. The array itself. */
  int[] movable() {
    return movable;
  }

  /** How many variables can move: the n of all formulas here. */
  int size() {
    return movable.length;
  }

  int constraints() {
    return constraints;
  }

  Declarations declared() {
    return declared;
  }

  boolean isWhole(int j) {
    return declared.isWhole(j);
  }

  double lower(int j) {
    return lower[j];
  }

  double upper(int j) {
    return upper[j];
  }

  double range(int j) {
    return range[j];
  }

  /** The share of the range that first points cover, and so the scale of first steps. */
  double startShare(int j) {
    return startRange[j] > 0 ? startRange[j] / range[j] : 1;
  }

  /** The smallest step from {@code value} that is worth trying, as a share of the range. */
  double resolution(int j, double value) {
    return Math.max(Math.ulp(value) * 4, FINEST * Math.min(range[j], 1)) / range[j];
  }

  /** False for NaN. */
  boolean contains(int j, double value) {
    return value >= lower[j] && value <= upper[j];
  }

  /** The nearest value within the bounds; the lower bound for NaN. */
  double clamp(int j, double value) {
    return value > upper[j] ? upper[j] : value >= lower[j] ? value : lower[j];
  }

  /** {@code value} if it is within the bounds, and otherwise a uniform draw. */
  double orRedrawn(int j, double value, Draws draws) {
    return contains(j, value) ? value : clamp(j, lower[j] + draws.uniform() * range[j]);
  }

  /** Draws {@code x} uniformly from the middle {@code share} of the start box. */
  void drawStart(double[] x, double share, Draws draws) {
    for (int j : movable) {
      x[j] = clamp(j, startLower[j] + (0.5 + share * (draws.uniform() - 0.5)) * startRange[j]);
    }
  }

  /** The paper's step L·|x(r1) − x(r2)|, with two random points of the box as its donors. */
  double farStep(int j, Draws draws) {
    double first = draws.uniform();
    return draws.laplace() * Math.abs(first - draws.uniform()) * range[j];
  }

  /** The next whole value in the direction of {@code sign}, or the other way at a bound. */
  double neighbour(int j, double value, double sign) {
    double here = declared.rounded(j, value);
    double step = sign < 0 ? -1 : 1;
    return clamp(j, contains(j, here + step) ? here + step : here - step);
  }

  /** The largest difference of any variable, as a share of its range. */
  double distance(Point one, Point other) {
    double largest = 0;
    for (int j : movable) {
      largest = Math.max(largest, Math.abs(one.x()[j] - other.x()[j]) / range[j]);
    }
    return largest;
  }

  /** Whether the points differ by no more than the {@link #resolution}. */
  boolean coincide(Point one, Point other) {
    for (int j : movable) {
      if (Math.abs(one.x()[j] - other.x()[j]) / range[j] > resolution(j, one.x()[j])) {
        return false;
      }
    }
    return true;
  }

  /** {@code wanted} points, or as many as memory should be asked to hold, but at least 12. */
  int affordable(long wanted) {
    return (int) Math.min(wanted, Math.max(12, MOST_NUMBERS / (lower.length + constraints)));
  }

  /** An unevaluated point, which loses to every defined one. Its fixed variables are set. */
  Point newPoint() {
    var point = new Point(lower.length, constraints);
    System.arraycopy(lower, 0, point.x(), 0, lower.length);
    return point;
  }
}
