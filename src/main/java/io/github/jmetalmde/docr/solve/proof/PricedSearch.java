package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Network;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one relay's net cost: what its own times cost at given {@link Prices}, less what the needs
 * that it meets are worth. Each need may be anywhere in its range, but no longer than the relay's
 * time for it.
 *
 * <p>For any rebates m ≥ 0, the net cost is at least dial · (Σ price · k − Σ m · k) + Σ (m − price)
 * · need, where k is seconds per dial. Each plug that is tried yields the rebates that make this
 * exact there. They bound its neighbours too: each k is convex in pickup^p, so the first sum lies
 * above its tangent and the second below its chord.
 */
final class PricedSearch {
  /** More than the rounding of the sums, as a share of their terms. */
  private static final double ROUNDING = 1e-13;

  private static final int DEEPEST = 48;
  private static final int MOST_POINTS = 400;

  /** How often an interval is halved to find where a domain can be cut. */
  private static final int CUTTING_DEPTH = 10;

  long work;

  private final Network network;
  private final Prices prices;
  private final NeedRanges needs;
  private final @Nullable Point[] points = new Point[DEEPEST + 2];

  // The relay and the curve being searched.
  private int relay;
  private int first;
  private int duties;
  private int choice;
  private SettingRange dials;
  private SettingRange plugs;
  private int pointsLeft;

  /** The least net cost at any plug tried. */
  private double found;

  PricedSearch(Network network, Prices prices, NeedRanges needs) {
    this.network = network;
    this.prices = prices;
    this.needs = needs;
    dials = network.dials[0];
    plugs = network.plugs[0];
  }

  /**
   * A net cost that nothing in the domain beats, aiming to be within {@code slack} of the least.
   */
  double least(int searched, Domain domain, double slack) {
    found = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (int curve = 0; curve < domain.curves(); curve++) {
      if (domain.allows(curve)) {
        select(searched, curve);
        Point left = visit(DEEPEST, domain.low(curve));
        Point right = visit(DEEPEST + 1, domain.high(curve));
        least = Math.min(least, leastBetween(left, right, slack, 0));
      }
    }
    return Math.min(least, found);
  }

  /** The domain without those ends of it at which the net cost is surely above {@code most}. */
  Domain within(int searched, Domain domain, double most) {
    Domain kept = domain;
    for (int curve = 0; curve < domain.curves(); curve++) {
      if (domain.allows(curve)) {
        select(searched, curve);
        Point left = visit(DEEPEST, domain.low(curve));
        Point right = visit(DEEPEST + 1, domain.high(curve));
        double low = firstKept(left, right, most, 0);
        double high = firstKept(right, left, most, 0);
        kept = low <= high ? kept.with(curve, low, high) : kept.without(curve);
      }
    }
    return kept;
  }

  private void select(int searched, int curve) {
    relay = searched;
    choice = curve;
    first = network.first[relay];
    duties = network.first[relay + 1] - first;
    dials = network.dials[relay];
    plugs = network.plugs[relay];
    pointsLeft = MOST_POINTS;
  }

  private double leastBetween(Point left, Point right, double slack, int depth) {
    double bound = between(left, right);
    if (bound >= found - slack || depth == DEEPEST || pointsLeft <= 0) {
      return bound;
    }
    Point middle = visit(depth, middle(left, right));
    boolean leftFirst = left.cost < right.cost;
    double one = leftFirst ? leastBetween(left, middle, slack, depth + 1) : bound;
    double other = leastBetween(middle, right, slack, depth + 1);
    one = leftFirst ? one : leastBetween(left, middle, slack, depth + 1);
    return Math.min(one, other);
  }

  /** Going from one point to the other, the first plug that is not ruled out; NaN if all are. */
  private double firstKept(Point from, Point to, double most, int depth) {
    if (!(from.cost > most)) {
      return from.plug;
    }
    Point left = from.plug < to.plug ? from : to;
    Point right = from.plug < to.plug ? to : from;
    if (between(left, right) > most) {
      return to.cost > most ? Double.NaN : to.plug;
    }
    if (depth == CUTTING_DEPTH || pointsLeft <= 0) {
      return from.plug;
    }
    Point middle = visit(depth, middle(left, right));
    double kept = firstKept(from, middle, most, depth + 1);
    return Double.isNaN(kept) ? firstKept(middle, to, most, depth + 1) : kept;
  }

  private double middle(Point left, Point right) {
    return Math.max(plugs.floor((left.plug + right.plug) / 2), plugs.ceil(Math.nextUp(left.plug)));
  }

  /** A bound for the plugs strictly between two points. */
  private double between(Point left, Point right) {
    // A lower plug needs a higher dial still.
    if (right.cost == Double.POSITIVE_INFINITY
        || plugs.ceil(Math.nextUp(left.plug)) >= right.plug) {
      return Double.POSITIVE_INFINITY;
    }
    work += 2L * duties;
    return Math.max(towards(left, right), towards(right, left));
  }

  private double towards(Point from, Point to) {
    double rise = from.pricedGrowth * (from.factor / to.factor - 1);
    double perDial = from.priced + rise - rebated(from, to) - ROUNDING * Math.abs(rise);
    return net(from, Math.min(perDial, from.priced - rebated(from, from)));
  }

  private double rebated(Point by, Point at) {
    double sum = 0;
    for (int d = 0; d < duties; d++) {
      sum += by.rebate[d] * at.perDial[d];
    }
    return sum * (1 + ROUNDING);
  }

  private double net(Point by, double perDial) {
    return perDial * (perDial < 0 ? dials.max() : dials.min()) + by.fixed;
  }

  private Point visit(int slot, double plug) {
    Point point = points[slot];
    if (point == null) {
      point = new Point(network.mostDuties());
      points[slot] = point;
    }
    point.plug = plug;
    point.factor = network.secondsPerDial(relay, choice, plug, point.perDial, 0);
    point.priced = 0;
    point.pricedGrowth = 0;
    for (int d = first; d < network.firstPair[relay]; d++) {
      double perDial = point.perDial[d - first];
      point.priced += prices.ofTime[d] * perDial * (1 - ROUNDING);
      point.pricedGrowth += prices.ofTime[d] * network.growth(relay, choice, perDial);
    }
    boolean waitsLongEnough = chooseRebates(point);
    point.fixed = 0;
    for (int d = 0; d < duties; d++) {
      double excess = point.rebate[d] - prices.ofNeed[first + d];
      double term = excess * (excess < 0 ? needs.most : needs.least)[first + d];
      point.fixed += term - ROUNDING * Math.abs(term);
    }
    point.cost =
        waitsLongEnough
            ? net(point, point.priced - rebated(point, point))
            : Double.POSITIVE_INFINITY;
    found = Math.min(found, point.cost);
    pointsLeft--;
    work += 3L * duties + RelaySearch.POINT_WORK;
    return point;
  }

  /**
   * Starts at the least dial, and raises it for as long as the needs that it lengthens are worth
   * more than it costs. The duty that stops it takes the rebate that balances the two.
   *
   * @return whether the least dial is in range
   */
  private boolean chooseRebates(Point point) {
    double dial = dials.min();
    int stopper = -1;
    for (int d = 0; d < duties; d++) {
      if (needs.least[first + d] > dial * point.perDial[d]) {
        dial = needs.least[first + d] / point.perDial[d];
        stopper = d;
      }
    }
    double balance = point.priced;
    for (int d = 0; d < duties; d++) {
      boolean canGrow = dial * point.perDial[d] < needs.most[first + d];
      point.rebate[d] = canGrow ? prices.ofNeed[first + d] : 0;
      balance -= point.rebate[d] * point.perDial[d];
    }
    while (balance < 0 && (stopper = firstToFill(point)) >= 0) {
      balance += point.rebate[stopper] * point.perDial[stopper];
      point.rebate[stopper] = 0;
    }
    if (stopper >= 0) {
      point.rebate[stopper] += balance / point.perDial[stopper];
    }
    return dial <= dials.max();
  }

  /** The rebated duty whose need a rising dial first brings to the end of its range, or −1. */
  private int firstToFill(Point point) {
    double dial = dials.max();
    int duty = -1;
    for (int d = 0; d < duties; d++) {
      if (point.rebate[d] > 0 && needs.most[first + d] < dial * point.perDial[d]) {
        dial = needs.most[first + d] / point.perDial[d];
        duty = d;
      }
    }
    return duty;
  }

  /** One plug that was tried. */
  private static final class Point {
    final double[] perDial;
    final double[] rebate;
    double plug;
    double factor;

    // What the relay's own times cost for each unit of dial, and how that grows with the plug.
    double priced;
    double pricedGrowth;

    /** The part of the bound that does not depend on the setting. */
    double fixed;

    /** The least net cost at this plug; infinite if no dial waits long enough. */
    double cost;

    Point(int duties) {
      perDial = new double[duties];
      rebate = new double[duties];
    }
  }
}
