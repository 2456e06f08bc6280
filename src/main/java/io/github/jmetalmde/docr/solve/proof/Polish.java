package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Dials;
import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;

/**
 * Walks to a local optimum: each relay in turn takes the setting that is cheapest at the present
 * {@link Prices}, which then follow the new settings.
 */
final class Polish {
  private static final int MOST_ROUNDS = 20;
  private static final double PRECISION = 1e-10;

  final Prices prices;

  private final Network network;
  private final Incumbent incumbent;
  private final RelaySearch search;
  private final Dials dials;
  private final double[] seconds;

  Polish(Network network, Incumbent incumbent) {
    this.network = network;
    this.incumbent = incumbent;
    prices = new Prices(network);
    search = RelaySearch.withinLimits(network, prices.ofTime, 0, true);
    dials = new Dials(network);
    seconds = new double[network.dutyCount()];
  }

  long work() {
    return search.work + prices.work;
  }

  /** Offers what it finds within the domains to the incumbent, and leaves its prices. */
  void run(RelayBound[] bounds) {
    prices.reset();
    Candidate[] settings = new Candidate[network.size];
    for (int r = 0; r < network.size; r++) {
      Candidate best = bounds[r].best;
      if (best == null) {
        return;
      }
      settings[r] = best;
      System.arraycopy(bounds[r].least, 0, seconds, network.first[r], bounds[r].least.length);
    }
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int relay : network.order) {
        settings[relay] = respond(relay, bounds[relay].domain, settings[relay]);
      }
      boolean repriced = prices.settle();
      double objective = coordinate(settings);
      if (objective < incumbent.objective()) {
        incumbent.offer(settings, true);
      }
      if (!repriced && Math.abs(before - objective) <= PRECISION * objective) {
        return;
      }
      before = objective;
    }
  }

  private Candidate respond(int relay, Domain domain, Candidate earlier) {
    int first = network.first[relay];
    for (int d = first; d < network.first[relay + 1]; d++) {
      search.need[d - first] =
          d < network.firstPair[relay]
              ? network.rules.minTime()
              : seconds[network.primary[d]] + network.cti[d];
    }
    search.run(relay, domain, earlier.curve());
    Candidate best = search.best;
    Candidate chosen = best == null ? earlier : best;
    prices.observe(relay, chosen, search.need);
    network.seconds(relay, chosen, seconds, first);
    return chosen;
  }

  private double coordinate(Candidate[] settings) {
    for (int r = 0; r < network.size; r++) {
      dials.set(r, settings[r].curve(), settings[r].plug(), network.dials[r].min());
    }
    dials.raise();
    Arrays.setAll(seconds, dials::seconds);
    search.work += (long) BranchAndBound.NODE_WORK * network.dutyCount();
    return dials.objective();
  }
}
