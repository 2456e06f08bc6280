package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.util.Arrays;
import java.util.List;

/**
 * A Lagrangian bound. With each pair's need bought by the primary and sold by the backup at one
 * price, the objective falls apart into the relays' net costs, so a relay pays for the backups that
 * it delays. Plugs that alone would cost more than the gap are cut off, which narrows the needs,
 * which raises the bound again.
 */
final class PricedBound {
  /** Another round is worth its work while the last left no more than this share of the gap. */
  private static final double PROGRESS = 0.8;

  /** The share of the gap that the relays' searches may leave unresolved in all. */
  private static final double SLACK = 0.02;

  /**
   * What holds for the settings within some domains that could beat the incumbent.
   *
   * @param bound none of them has a lower objective; infinite if there are none
   * @param relays their domains; these bounds have yet to be propagated
   */
  record Result(double bound, List<RelayBound> relays) {}

  private final Network network;
  private final Incumbent incumbent;
  private final Polish polish;
  private final NeedRanges needs;
  private final PricedSearch search;
  private final double[] netCost;

  PricedBound(Network network, Incumbent incumbent) {
    this.network = network;
    this.incumbent = incumbent;
    polish = new Polish(network, incumbent);
    needs = new NeedRanges(network);
    search = new PricedSearch(network, polish.prices, needs);
    netCost = new double[network.size];
  }

  /**
   * A dial with steps does not follow its need smoothly, so a second has no one price. Nor has it
   * under a high-set, and the bound needs times that are proportional to their dials.
   */
  static boolean suits(Network network) {
    return network.isPlain()
        && Arrays.stream(network.dials).allMatch(d -> d.isContinuous() || d.min() == d.max());
  }

  long work() {
    return polish.work() + needs.work + search.work;
  }

  /** Improves the incumbent, which must exist, and raises {@code known} to within {@code gap}. */
  Result tighten(RelayBound[] bounds, double known, double gap) {
    polish.run(bounds);
    needs.reset(bounds);
    Domain[] domains = Arrays.stream(bounds).map(bound -> bound.domain).toArray(Domain[]::new);
    double objective = incumbent.objective();
    double bound = known;
    double left = Double.POSITIVE_INFINITY;
    while (bound < objective * (1 - gap)) {
      double total = total(domains, SLACK * Math.min(left, objective - bound) / network.size);
      bound = total > bound ? total : bound;
      if (bound >= objective * (1 - gap) || !(objective - total < PROGRESS * left)) {
        break;
      }
      left = objective - total;
      if (!cut(domains, left)) {
        bound = Double.POSITIVE_INFINITY;
      }
    }
    RelayBound[] narrowed = bounds.clone();
    for (int r = 0; r < network.size; r++) {
      narrowed[r] = domains[r] == bounds[r].domain ? bounds[r] : bounds[r].narrowed(domains[r]);
    }
    return new Result(bound, List.of(narrowed));
  }

  private double total(Domain[] domains, double slack) {
    needs.narrow(domains);
    double sum = 0;
    double size = 0;
    for (int r = 0; r < network.size; r++) {
      netCost[r] = search.least(r, domains[r], slack);
      if (netCost[r] == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      double ctis = 0;
      for (int pair = network.firstPair[r]; pair < network.first[r + 1]; pair++) {
        ctis += polish.prices.ofNeed[pair] * network.cti[pair] * (1 - Propagation.LENIENCE);
      }
      sum += netCost[r] + ctis;
      size += Math.abs(netCost[r]) + ctis;
    }
    // More than the rounding of the sum, for as many relays as a case may have.
    return sum - 10 * Physics.NOISE * size;
  }

  /** Returns whether every relay has settings left. */
  private boolean cut(Domain[] domains, double gap) {
    for (int r = 0; r < network.size; r++) {
      domains[r] = search.within(r, domains[r], netCost[r] + gap);
      if (domains[r].isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
