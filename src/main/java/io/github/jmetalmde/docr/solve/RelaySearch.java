package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.SettingRange;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds how fast one relay can be, given the least time that each of its duties must take.
 *
 * <p>For a curve and a plug the best dial is the least that meets every need, so only the plug is
 * searched, by splitting its interval. Write k(I) for the seconds per dial at current I. A higher
 * plug raises k, by a larger factor at a lower current: d ln k / d ln M weakens as M grows, for any
 * a, p and b, and is 0 where the curve is flat. So k(I) / k(J) is monotone in the plug, and the two
 * ends of an interval bound every time inside it. An interval that is not split leaves its bound in
 * the result, which therefore holds for every plug and not only for those tried.
 */
final class RelaySearch {
  /** An interval is left once it cannot beat the best setting found by this share. */
  private static final double PRECISION = 1e-11;

  /** More than the rounding of pickup^p, which a curve magnifies without limit near pickup. */
  private static final double ROUNDING = 1e-14;

  private static final int DEEPEST = 100;
  private static final int MOST_POINTS = 50_000;

  /** What a point costs beside its duties, in the work of one duty. */
  static final int POINT_WORK = 16;

  /** Input: the least time of each of the relay's duties. */
  final double[] need;

  // Results, by fault: a lower bound, and the fastest setting found.
  final double[] least;
  final @Nullable Candidate[] fastest;

  /** A lower bound on the relay's weighted time; infinite if no setting meets the needs. */
  double cost;

  @Nullable Candidate best;

  /** A count of arithmetic done so far, which is the same on every machine. */
  long work;

  private final Network network;
  private final double[] weight;
  private final double maxTime;
  private final double nudge;
  private final double[] found;
  private final double[] inside;
  private final double[] bestSeconds;
  private final double[] otherSeconds;
  private final @Nullable Point[] points = new Point[DEEPEST + 2];
  private double bestCost;
  private double bestTotal;
  private int pointsLeft;

  // The relay and the curve being searched.
  private int relay;
  private int first;
  private int faults;
  private int duties;
  private int choice;
  private Curve curve = Curve.DT;
  private double flat;
  private SettingRange dials;
  private SettingRange plugs;

  /**
   * A search that reads {@code weight}, by duty, afresh in each run.
   *
   * @param strict err towards settings that surely do, rather than bounds that surely hold
   */
  RelaySearch(Network network, double[] weight, double maxTime, boolean strict) {
    nudge = strict ? 1 + ROUNDING : 1 - ROUNDING;
    this.network = network;
    this.maxTime = maxTime;
    this.weight = weight;
    int most = network.mostDuties();
    need = new double[most];
    least = new double[most];
    found = new double[most];
    inside = new double[most];
    bestSeconds = new double[most];
    otherSeconds = new double[most];
    fastest = new Candidate[most];
    dials = network.dials[0];
    plugs = network.plugs[0];
  }

  /**
   * Fills in the results, and returns whether any setting in the domain can meet the needs.
   *
   * @param firstCurve the curve to try first; a good guess spares work on the others
   */
  boolean run(int searched, Domain domain, int firstCurve) {
    relay = searched;
    first = network.first[relay];
    faults = network.firstPair[relay] - first;
    duties = network.first[relay + 1] - first;
    dials = network.dials[relay];
    plugs = network.plugs[relay];
    Arrays.fill(least, 0, faults, Double.POSITIVE_INFINITY);
    Arrays.fill(found, 0, faults, Double.POSITIVE_INFINITY);
    Arrays.fill(fastest, 0, faults, null);
    cost = Double.POSITIVE_INFINITY;
    bestCost = Double.POSITIVE_INFINITY;
    best = null;
    for (int tried = 0; tried < domain.curves(); tried++) {
      choice = (firstCurve + tried) % domain.curves();
      if (domain.allows(choice)) {
        searchCurve(domain.low(choice), domain.high(choice));
      }
    }
    return cost < Double.POSITIVE_INFINITY;
  }

  /** Writes, by duty, the need up to which the settings found still do, so the results stand. */
  void cover(double[] into) {
    if (best == null) {
      Arrays.fill(into, first, first + duties, 0);
      return;
    }
    System.arraycopy(bestSeconds, 0, into, first, duties);
    for (int f = 0; f < faults; f++) {
      Candidate other = fastest[f];
      if (other != null && !other.equals(best)) {
        network.seconds(relay, other, otherSeconds, 0);
        for (int d = 0; d < duties; d++) {
          into[first + d] = Math.min(into[first + d], otherSeconds[d]);
        }
      }
    }
  }

  // Below the plug that suits the highest dial nothing waits long enough; above the one that suits
  // the lowest dial everything is only slower.
  private void searchCurve(double low, double high) {
    curve = network.curve(relay, choice);
    flat = network.flatSecondsPerDial(relay, choice);
    pointsLeft = MOST_POINTS;
    double from = Math.max(low, leastPlug(dials.max()));
    if (from > high) {
      return;
    }
    double enough = Math.max(from, leastPlug(dials.min()));
    Point left = visit(DEEPEST, from, enough == from ? dials.min() : dials.max());
    double to = Math.min(enough, high);
    if (to > from) {
      Point right = visit(DEEPEST + 1, to, to == enough ? dials.min() : dials.max());
      explore(left, right, dials.min(), 0);
    }
  }

  /** Searches the plugs strictly between two points, where the dial is {@code lowDial} or more. */
  private void explore(Point left, Point right, double lowDial, int depth) {
    if (plugs.ceil(Math.nextUp(left.plug)) >= right.plug) {
      return;
    }
    double dial = Math.max(lowDial, right.dial);
    double bound = 0;
    boolean promising = false;
    for (int f = 0; f < faults; f++) {
      inside[f] = Math.max(via(left.binding, f, left, right), via(right.binding, f, left, right));
      inside[f] = Math.max(inside[f], dial * left.perDial[f]);
      if (inside[f] > maxTime) {
        return;
      }
      promising |= inside[f] < found[f] * (1 - PRECISION);
      bound += weight[first + f] * inside[f];
    }
    if (bound < bestCost) {
      bound = Math.max(bound, curvedBound(left, right));
    }
    promising |= bound < bestCost * (1 - PRECISION);
    if (promising && depth < DEEPEST && pointsLeft > 0 && !isSliver(left, right)) {
      split(left, right, dial, depth);
      return;
    }
    cost = Math.min(cost, bound);
    for (int f = 0; f < faults; f++) {
      least[f] = Math.min(least[f], inside[f]);
    }
  }

  private void split(Point left, Point right, double lowDial, int depth) {
    Point middle;
    double leftLowDial = lowDial;
    if (dials.isContinuous()) {
      middle = visit(depth, splitPlug(left, right, depth), left.dial);
    } else {
      // Of all plugs that share a dial step, only the lowest can be best.
      double step = dials.floor((left.dial + lowDial) / 2);
      double plug = Math.min(Math.max(leastPlug(step), left.plug), right.plug);
      middle = visit(depth, plug, step);
      leftLowDial = dials.ceil(Math.nextUp(step));
    }
    boolean rightFirst = right.dial * right.weighted < left.dial * left.weighted;
    if (rightFirst) {
      explore(middle, right, lowDial, depth + 1);
    }
    explore(left, middle, leftLowDial, depth + 1);
    if (!rightFirst) {
      explore(middle, right, lowDial, depth + 1);
    }
  }

  // A minimum tends to lie where one need takes over from another, so the secant aims there.
  private double splitPlug(Point left, Point right, int depth) {
    double atLeft = dialFor(left.binding, left) / dialFor(right.binding, left) - 1;
    double atRight = dialFor(left.binding, right) / dialFor(right.binding, right) - 1;
    double share = atLeft / (atLeft - atRight);
    if (depth % 3 == 2 || !(share > 0 && share < 1)) {
      share = 0.5;
    }
    double plug = plugs.floor(left.plug + share * (right.plug - left.plug));
    plug = Math.min(plug, plugs.floor(Math.nextDown(right.plug)));
    return Math.max(plug, plugs.ceil(Math.nextUp(left.plug)));
  }

  private boolean isSliver(Point left, Point right) {
    return right.plug - left.plug < 1e-14 * right.plug;
  }

  private double dialFor(int duty, Point point) {
    return need[duty] / point.perDial[duty];
  }

  /** The least time for a fault, between two points, that one duty's need implies. */
  private double via(int duty, int fault, Point left, Point right) {
    return Math.min(
        dialFor(duty, left) * left.perDial[fault], dialFor(duty, right) * right.perDial[fault]);
  }

  /**
   * A bound on the weighted time that stays tight where one fault gains as another loses. Each k is
   * convex in pickup^p, so the faults lie above their tangent and the need below its chord, and a
   * ratio of two lines is least at an end.
   */
  private double curvedBound(Point left, Point right) {
    double slope = 0;
    for (int f = 0; f < faults; f++) {
      slope += weight[first + f] * network.growth(relay, choice, left.perDial[f]);
    }
    double tangent = left.weighted + slope * (left.factor / right.factor - 1);
    int duty = left.binding;
    return Math.min(dialFor(duty, left) * left.weighted, dialFor(duty, right) * tangent);
  }

  /** The least accepted plug at which {@code dial} meets every need, or +∞. */
  private double leastPlug(double dial) {
    double pickupPower = 0;
    for (int d = 0; d < duties; d++) {
      double perDial = need[d] / dial;
      if (perDial > flat) {
        if (curve.a() == 0) {
          return Double.POSITIVE_INFINITY;
        }
        double power = 1 + curve.a() / (perDial - curve.b());
        pickupPower = Math.max(pickupPower, network.currentPower(choice, first + d) / power);
      }
    }
    work += duties + POINT_WORK;
    double pickup = Physics.power(pickupPower * nudge, 1 / curve.p());
    return plugs.ceil(pickup / network.ctRatio[relay]);
  }

  /** Tries a plug for which the dial {@code enough} is known to do, whatever rounding says. */
  private Point visit(int slot, double plug, double enough) {
    Point point = points[slot];
    if (point == null) {
      point = new Point(need.length);
      points[slot] = point;
    }
    point.plug = plug;
    point.factor = network.secondsPerDial(relay, choice, plug, point.perDial, 0);
    point.binding = 0;
    double dial = 0;
    for (int d = 0; d < duties; d++) {
      if (need[d] > dial * point.perDial[d]) {
        dial = dialFor(d, point);
        point.binding = d;
      }
    }
    point.dial = Math.min(dials.ceil(dial), enough);
    pointsLeft--;
    work += duties + POINT_WORK;
    offer(point);
    return point;
  }

  private void offer(Point point) {
    double slowest = 0;
    double total = 0;
    point.weighted = 0;
    for (int f = 0; f < faults; f++) {
      point.weighted += weight[first + f] * point.perDial[f];
      slowest = Math.max(slowest, point.perDial[f]);
      total += point.dial * point.perDial[f];
    }
    if (point.dial * slowest > maxTime) {
      return;
    }
    var candidate = new Candidate(choice, point.plug, point.dial);
    for (int f = 0; f < faults; f++) {
      double seconds = point.dial * point.perDial[f];
      least[f] = Math.min(least[f], seconds);
      if (seconds < found[f]) {
        found[f] = seconds;
        fastest[f] = candidate;
      }
    }
    double weighted = point.dial * point.weighted;
    cost = Math.min(cost, weighted);
    // The plain total decides among faults of weight 0, which still delay their backups.
    if (weighted < bestCost || (weighted == bestCost && total < bestTotal)) {
      bestCost = weighted;
      bestTotal = total;
      best = candidate;
      for (int d = 0; d < duties; d++) {
        bestSeconds[d] = point.dial * point.perDial[d];
      }
    }
  }

  /** One plug that was tried. */
  private static final class Point {
    final double[] perDial;
    double plug;
    double factor;
    double dial;
    double weighted;

    /** The duty that needs the highest dial. */
    int binding;

    Point(int duties) {
      perDial = new double[duties];
    }
  }
}
