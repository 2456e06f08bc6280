package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is proved of one relay within a domain. Nodes of the search share these unchanged. */
final class RelayBound {
  private static final double[] NOTHING_COVERED = {};

  final Domain domain;

  /** For each of the relay's faults, a time that no feasible setting beats. */
  final double[] least;

  /** A weighted sum of those times that no feasible setting beats. */
  final double cost;

  /** The cheapest setting found that waits for the least times of its primaries. */
  final @Nullable Candidate best;

  /** For each duty, the need up to which a new search would find nothing new. May be empty. */
  final double[] covered;

  /** Bounds for which no setting has been looked for yet. */
  RelayBound(Domain domain, double[] least, double cost) {
    this(domain, least, cost, null, NOTHING_COVERED);
  }

  RelayBound(
      Domain domain, double[] least, double cost, @Nullable Candidate best, double[] covered) {
    this.covered = covered;
    this.domain = domain;
    this.least = least;
    this.cost = cost;
    this.best = best;
  }

  /** For every relay: any setting, and no time known to be above 0. */
  static RelayBound[] unknown(Network network) {
    return IntStream.range(0, network.size)
        .mapToObj(
            r -> {
              double[] least = new double[network.firstPair[r] - network.first[r]];
              return new RelayBound(Domain.whole(network, r), least, 0);
            })
        .toArray(RelayBound[]::new);
  }

  /** A lower bound on the objective, shaved by more than the rounding of the sum. */
  static double total(RelayBound[] bounds) {
    return Arrays.stream(bounds).mapToDouble(bound -> bound.cost).sum() * (1 - Physics.NOISE);
  }

  /** The least time of the primary that {@code pair} waits for. */
  static double ofPrimary(Network network, RelayBound[] bounds, int pair) {
    int duty = network.primary[pair];
    int relay = network.owner[duty];
    return bounds[relay].least[duty - network.first[relay]];
  }

  RelayBound narrowed(Domain part) {
    return new RelayBound(part, least, cost);
  }
}
