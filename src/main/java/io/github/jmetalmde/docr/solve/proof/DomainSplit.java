package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Two parts that together cover one relay's domain. A bound falls short of the optimum only where a
 * relay's cheapest setting is not its fastest for some fault, so the parts keep those two apart.
 */
record DomainSplit(int relay, List<Domain> parts) {
  /** The split of the relay whose cheapest setting leaves a backup shortest, if any does. */
  static Optional<DomainSplit> choose(Network network, Propagation bounding, RelayBound[] bounds) {
    for (Conflict conflict : conflicts(network, bounds)) {
      Optional<DomainSplit> split = of(network, bounding, bounds, conflict.duty());
      if (split.isPresent()) {
        return split;
      }
    }
    return Optional.empty();
  }

  /** A primary's duty at which the cheapest settings miss a CTI, and by how many seconds. */
  record Conflict(int duty, double seconds) {}

  /** Each relay's worst conflict, the worst first. */
  static List<Conflict> conflicts(Network network, RelayBound[] bounds) {
    List<Conflict> conflicts = new ArrayList<>();
    double[] seconds = new double[network.dutyCount()];
    for (int r = 0; r < network.size; r++) {
      Candidate best = bounds[r].best;
      if (best != null) {
        network.seconds(r, best, seconds, network.first[r]);
      }
    }
    for (int r = 0; r < network.size; r++) {
      var worst = new Conflict(0, 0);
      for (int at = network.waitingFrom(r); at < network.waitingFrom(r + 1); at++) {
        int pair = network.waiting[at];
        double own = seconds[network.primary[pair]];
        double excess = own - RelayBound.ofPrimary(network, bounds, pair);
        double shortfall = Math.min(excess, own + network.cti[pair] - seconds[pair]);
        if (shortfall > worst.seconds() && shortfall > 10 * Physics.NOISE * own) {
          worst = new Conflict(network.primary[pair], shortfall);
        }
      }
      if (worst.seconds() > 0) {
        conflicts.add(worst);
      }
    }
    conflicts.sort(Comparator.comparingDouble(conflict -> -conflict.seconds()));
    return conflicts;
  }

  /** The split between a relay's cheapest setting and its fastest at {@code duty}. */
  static Optional<DomainSplit> of(
      Network network, Propagation bounding, RelayBound[] bounds, int duty) {
    int relay = network.owner[duty];
    bounding.search(bounds, relay);
    Candidate cheapest = bounding.search.best;
    Candidate fastest = bounding.search.fastest[duty - network.first[relay]];
    if (cheapest == null || fastest == null) {
      return Optional.empty();
    }
    Domain domain = bounds[relay].domain;
    int curve = cheapest.curve();
    if (curve != fastest.curve()) {
      return Optional.of(
          new DomainSplit(relay, List.of(domain.only(curve), domain.without(curve))));
    }
    SettingRange plugs = network.relays[relay].plug();
    double lower = Math.min(cheapest.plug(), fastest.plug());
    double upper = Math.max(cheapest.plug(), fastest.plug());
    double below = plugs.floor((lower + upper) / 2);
    if (below >= upper) {
      return Optional.empty();
    }
    double above = plugs.ceil(Math.nextUp(below));
    return Optional.of(
        new DomainSplit(
            relay, List.of(domain.within(0, below), domain.within(above, plugs.max()))));
  }
}
