package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;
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
 *
 * <p>An added delay comes off each need before the search. It and any cap go onto each time after
 * it, which keeps the order of times.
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
  private final double maxBackupTime;

  /** The needs that dial and curve must meet: {@link #need} itself, unless there are delays. */
  private final double[] curveNeed;

  private final double nudge;
  private final double[] found;
  private final double[] inside;
  private final double[] bestSeconds;
  private final double[] otherSeconds;
  private final @Nullable TriedPlug[] points = new TriedPlug[DEEPEST + 2];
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
  RelaySearch(
      Network network, double[] weight, double maxTime, double maxBackupTime, boolean strict) {
    nudge = strict ? 1 + ROUNDING : 1 - ROUNDING;
    this.network = network;
    this.maxTime = maxTime;
    this.maxBackupTime = maxBackupTime;
    this.weight = weight;
    int most = network.mostDuties();
    need = new double[most];
    curveNeed = network.isPlain() ? need : new double[most];
    least = new double[most];
    found = new double[most];
    inside = new double[most];
    bestSeconds = new double[most];
    otherSeconds = new double[most];
    fastest = new Candidate[most];
    dials = network.dials[0];
    plugs = network.plugs[0];
  }

  /** A search under the case's own greatest times, each longer by the share {@code tolerance}. */
  static RelaySearch withinLimits(
      Network network, double[] weight, double tolerance, boolean strict) {
    double stretch = 1 + tolerance;
    Rules rules = network.rules;
    return new RelaySearch(
        network, weight, rules.maxTime() * stretch, rules.maxBackupTime() * stretch, strict);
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
    for (int d = 0; !network.isPlain() && d < duties; d++) {
      if (need[d] > network.cap(first + d)) {
        return false;
      }
      curveNeed[d] = Math.max(0, need[d] - network.delay(first + d));
    }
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
    TriedPlug left = visit(DEEPEST, from, enough == from ? dials.min() : dials.max());
    double to = Math.min(enough, high);
    if (to > from) {
      TriedPlug right = visit(DEEPEST + 1, to, to == enough ? dials.min() : dials.max());
      explore(left, right, dials.min(), 0);
    }
  }

  /** Searches the plugs strictly between two points, where the dial is {@code lowDial} or more. */
  private void explore(TriedPlug left, TriedPlug right, double lowDial, int depth) {
    double dial = Math.max(lowDial, right.dial);
    if (plugs.ceil(Math.nextUp(left.plug)) >= right.plug || isLateBackup(left, right, dial)) {
      return;
    }
    double bound = 0;
    boolean promising = false;
    for (int f = 0; f < faults; f++) {
      inside[f] = leastBetween(f, left, right, dial);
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

  private void split(TriedPlug left, TriedPlug right, double lowDial, int depth) {
    TriedPlug middle;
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
  private double splitPlug(TriedPlug left, TriedPlug right, int depth) {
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

  private boolean isSliver(TriedPlug left, TriedPlug right) {
    return right.plug - left.plug < 1e-14 * right.plug;
  }

  private double dialFor(int duty, TriedPlug point) {
    return curveNeed[duty] / point.perDial[duty];
  }

  /** A duty's least time from one point to another, where the dial is {@code dial} or more. */
  private double leastBetween(int duty, TriedPlug left, TriedPlug right, double dial) {
    double needed =
        Math.max(via(left.binding, duty, left, right), via(right.binding, duty, left, right));
    double lowest = dial * left.perDial[duty];
    return network.time(first + duty, needed > lowest ? needed : lowest);
  }

  /** Whether some pair is over max_backup_time all the way from one point to another. */
  private boolean isLateBackup(TriedPlug left, TriedPlug right, double dial) {
    for (int d = faults; maxBackupTime < Double.POSITIVE_INFINITY && d < duties; d++) {
      double seconds =
          left == right
              ? network.time(first + d, dial * left.perDial[d])
              : leastBetween(d, left, right, dial);
      if (seconds > maxBackupTime && network.isLimited(first + d)) {
        return true;
      }
    }
    return false;
  }

  /** The least time for a fault, between two points, that one duty's need implies. */
  private double via(int duty, int fault, TriedPlug left, TriedPlug right) {
    return Math.min(
        dialFor(duty, left) * left.perDial[fault], dialFor(duty, right) * right.perDial[fault]);
  }

  /**
   * A bound on the weighted time that stays tight where one fault gains as another loses. Each k is
   * convex in pickup^p, so the faults lie above their tangent and the need below its chord, and a
   * ratio of two lines is least at an end. A fault that may reach its cap keeps its own bound.
   */
  private double curvedBound(TriedPlug left, TriedPlug right) {
    double slope = 0;
    double weighted = 0;
    double rest = 0;
    for (int f = 0; f < faults; f++) {
      double delay = network.delay(first + f);
      if (left.dial * right.perDial[f] + delay <= network.cap(first + f)) {
        slope += weight[first + f] * network.growth(relay, choice, left.perDial[f]);
        weighted += weight[first + f] * left.perDial[f];
        rest += weight[first + f] * delay;
      } else {
        rest += weight[first + f] * inside[f];
      }
    }
    double tangent = weighted + slope * (left.factor / right.factor - 1);
    int duty = left.binding;
    return rest + Math.min(dialFor(duty, left) * weighted, dialFor(duty, right) * tangent);
  }

  /** The least accepted plug at which {@code dial} meets every need, or +∞. */
  private double leastPlug(double dial) {
    double pickupPower = 0;
    for (int d = 0; d < duties; d++) {
      double perDial = curveNeed[d] / dial;
      if (perDial > flat) {
        double power = 1 + curve.a() / (perDial - curve.b());
        pickupPower = Math.max(pickupPower, network.currentPower(choice, first + d) / power);
      }
    }
    if (curve.a() == 0 && pickupPower > 0) {
      // A definite time waits longer only by not picking up, which few duties allow.
      double still = Physics.power(pickupPower, 1 / curve.p()) / network.amperesPerPlug[relay];
      return network.isPlain() ? Double.POSITIVE_INFINITY : plugs.ceil(Decimals.denoise(still));
    }
    work += duties + POINT_WORK;
    double pickup = Physics.power(pickupPower * nudge, 1 / curve.p());
    return plugs.ceil(pickup / network.amperesPerPlug[relay]);
  }

  /** Tries a plug for which the dial {@code enough} is known to do, whatever rounding says. */
  private TriedPlug visit(int slot, double plug, double enough) {
    TriedPlug point = points[slot];
    if (point == null) {
      point = new TriedPlug(need.length);
      points[slot] = point;
    }
    point.plug = plug;
    point.factor = network.secondsPerDial(relay, choice, plug, point.perDial, 0);
    point.binding = 0;
    double dial = 0;
    for (int d = 0; d < duties; d++) {
      if (curveNeed[d] > dial * point.perDial[d]) {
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

  private void offer(TriedPlug point) {
    double slowest = 0;
    double total = 0;
    double cappedCost = 0;
    point.weighted = 0;
    for (int f = 0; f < faults; f++) {
      point.weighted += weight[first + f] * point.perDial[f];
      double seconds = network.time(first + f, point.dial * point.perDial[f]);
      cappedCost += weight[first + f] * seconds;
      slowest = Math.max(slowest, seconds);
      total += point.dial * point.perDial[f];
    }
    if (slowest > maxTime || isLateBackup(point, point, point.dial)) {
      return;
    }
    var candidate = new Candidate(choice, point.plug, point.dial);
    for (int f = 0; f < faults; f++) {
      double seconds = network.time(first + f, point.dial * point.perDial[f]);
      least[f] = Math.min(least[f], seconds);
      if (seconds < found[f]) {
        found[f] = seconds;
        fastest[f] = candidate;
      }
    }
    double weighted = network.isPlain() ? point.dial * point.weighted : cappedCost;
    cost = Math.min(cost, weighted);
    // The plain total decides among faults of weight 0, which still delay their backups.
    if (weighted < bestCost || (weighted == bestCost && total < bestTotal)) {
      bestCost = weighted;
      bestTotal = total;
      best = candidate;
      for (int d = 0; d < duties; d++) {
        bestSeconds[d] = network.time(first + d, point.dial * point.perDial[d]);
      }
    }
  }
}
