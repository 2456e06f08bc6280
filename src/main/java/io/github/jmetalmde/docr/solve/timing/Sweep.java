package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A pair's margin along a span, found exactly rather than by sampling.
 *
 * <p>Between two corners of the curves, the margin turns where both are equally steep. The log of
 * the ratio of their steepnesses changes by the difference of their bends. Along the span, the bend
 * y of a formula obeys y' = (c² − y²) / 2 for a constant c, and that of a table is constant. So
 * wherever two bends meet, the same one is rising faster, and they meet at most once. The margin
 * therefore turns at most once on either side of that point, and bisection finds all three.
 */
@Internal
public final class Sweep {
  /** The share of a current by which a station stands off a corner, well above any rounding. */
  private static final double BESIDE = 1e-10;

  private static final int BISECTIONS = 48;

  /** Positions at which the pair misses its CTI, and the worst of them. */
  public record Stretch(double from, double to, double worst) {}

  private final Span span;
  private final Characteristic primary;
  private final Characteristic backup;

  // The change in the logarithm of each current, over the whole span.
  private final double primaryRise;
  private final double backupRise;

  /** Ascending positions. From each to the next, the margin only rises or only falls. */
  private final double[] stations;

  private final double[] spare;

  public Sweep(Span span, Characteristic primary, Characteristic backup) {
    this.span = span;
    this.primary = primary;
    this.backup = backup;
    primaryRise = Math.log(span.strong().primaryCurrent() / span.weak().primaryCurrent());
    backupRise = Math.log(span.strong().backupCurrent() / span.weak().backupCurrent());
    stations = withTurns(besideCorners());
    spare = new double[stations.length];
    Arrays.setAll(spare, at -> spare(stations[at]));
  }

  /** The position of the least margin. */
  public double worst() {
    return stations[worstOf(0, stations.length)];
  }

  /** By how much the least margin exceeds the CTI; below 0 is a shortfall. */
  public double leastSpare() {
    return spare[worstOf(0, stations.length)];
  }

  /** Backup time less primary time; +∞ wherever the backup stays still. */
  public double margin(double position) {
    double late = backup.seconds(span.backupCurrent(position));
    return late == Double.POSITIVE_INFINITY ? late : late - primarySeconds(position);
  }

  public double primarySeconds(double position) {
    return primary.seconds(span.primaryCurrent(position));
  }

  /** The position at which the primary sees {@code current}, which may be outside the span. */
  public double positionOf(double current) {
    return Math.log(current / span.weak().primaryCurrent()) / primaryRise;
  }

  public List<Stretch> shortfalls() {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    while (first < stations.length) {
      int end = first;
      while (end < stations.length && spare[end] < 0) {
        end++;
      }
      if (end > first) {
        double from = first == 0 ? 0 : edge(stations[first], stations[first - 1]);
        double to = end == stations.length ? 1 : edge(stations[end - 1], stations[end]);
        stretches.add(new Stretch(from, to, stations[worstOf(first, end)]));
      }
      first = end + 1;
    }
    return stretches;
  }

  /** The last point from {@code inside} towards {@code outside} at which {@code holds} does. */
  static double bisect(double inside, double outside, DoublePredicate holds) {
    double yes = inside;
    double no = outside;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (yes + no) / 2;
      if (holds.test(middle)) {
        yes = middle;
      } else {
        no = middle;
      }
    }
    return yes;
  }

  private double edge(double inside, double outside) {
    return bisect(inside, outside, position -> spare(position) < 0);
  }

  private double spare(double position) {
    double late = backup.seconds(span.backupCurrent(position));
    return late == Double.POSITIVE_INFINITY
        ? late
        : Physics.above(late, primarySeconds(position) + span.cti());
  }

  // Of equal margins an end wins, since it is a listed fault.
  private int worstOf(int first, int end) {
    int worst = spare[end - 1] < spare[first] ? end - 1 : first;
    for (int at = first + 1; at < end - 1; at++) {
      worst = spare[at] < spare[worst] ? at : worst;
    }
    return worst;
  }

  private double[] besideCorners() {
    var positions = DoubleStream.builder().add(0).add(1);
    addCorners(positions, primary, span.weak().primaryCurrent(), primaryRise);
    addCorners(positions, backup, span.weak().backupCurrent(), backupRise);
    double[] sorted = positions.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private static void addCorners(
      DoubleConsumer positions, Characteristic device, double start, double rise) {
    for (double corner : device.corners()) {
      double log = Math.log(corner / start);
      for (int side = -1; side <= 1; side += 2) {
        double position = (log + side * BESIDE) / rise;
        if (position > 0 && position < 1) {
          positions.accept(position);
        }
      }
    }
  }

  private double[] withTurns(double[] corners) {
    var positions = DoubleStream.builder().add(0);
    for (int at = 1; at < corners.length; at++) {
      double from = corners[at - 1];
      double to = corners[at];
      if (canTurn(from, to)) {
        double equalBends = root(from, to, this::bendExcess);
        double middle = Double.isNaN(equalBends) ? to : equalBends;
        for (double turn :
            new double[] {root(from, middle, this::slope), root(middle, to, this::slope)}) {
          if (!Double.isNaN(turn)) {
            positions.add(turn);
          }
        }
      }
      positions.add(to);
    }
    return positions.build().toArray();
  }

  // The margin is monotone unless both times fall. The step over a corner has no inside.
  private boolean canTurn(double from, double to) {
    double middle = (from + to) / 2;
    return backupRise > 0
        && (to - from) * Math.max(primaryRise, backupRise) > 3 * BESIDE
        && primary.steepness(span.primaryCurrent(middle)) > 0
        && backup.steepness(span.backupCurrent(middle)) > 0;
  }

  private double slope(double position) {
    return primaryRise * primary.steepness(span.primaryCurrent(position))
        - backupRise * backup.steepness(span.backupCurrent(position));
  }

  private double bendExcess(double position) {
    return primaryRise * primary.bend(span.primaryCurrent(position))
        - backupRise * backup.bend(span.backupCurrent(position));
  }

  /** Where {@code function} changes its sign, or NaN if both ends have the same. */
  private static double root(double from, double to, DoubleUnaryOperator function) {
    boolean negative = from < to && function.applyAsDouble(from) < 0;
    return from >= to || negative == (function.applyAsDouble(to) < 0)
        ? Double.NaN
        : bisect(from, to, position -> negative == (function.applyAsDouble(position) < 0));
  }
}
