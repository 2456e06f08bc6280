package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The relays' bounds as flat arrays, for as long as a propagation changes them. A relay is updated
 * dozens of times, and an object for each update would scatter a large case all over the heap.
 */
final class BoundArrays {
  // By duty; see RelayBound.
  final double[] least;
  final double[] covered;

  // By relay.
  final double[] cost;
  final @Nullable Candidate[] best;

  private final Network network;

  /** What each relay's entries equal, or null if they have changed since. */
  private final @Nullable RelayBound[] copyOf;

  BoundArrays(Network network) {
    this.network = network;
    least = new double[network.dutyCount()];
    covered = new double[network.dutyCount()];
    cost = new double[network.size];
    best = new Candidate[network.size];
    copyOf = new RelayBound[network.size];
  }

  void read(RelayBound[] bounds) {
    for (int r = 0; r < network.size; r++) {
      RelayBound bound = bounds[r];
      if (bound != copyOf[r]) {
        int first = network.first[r];
        System.arraycopy(bound.least, 0, least, first, bound.least.length);
        System.arraycopy(bound.covered, 0, covered, first, bound.covered.length);
        Arrays.fill(covered, first + bound.covered.length, network.first[r + 1], 0);
        cost[r] = bound.cost;
        best[r] = bound.best;
        copyOf[r] = bound;
      }
    }
  }

  void markChanged(int relay) {
    copyOf[relay] = null;
  }

  /** Replaces the bounds of the relays that changed, so that nodes go on sharing the others. */
  void write(RelayBound[] bounds) {
    for (int r = 0; r < network.size; r++) {
      if (copyOf[r] == null) {
        bounds[r] = bound(r, bounds[r].domain);
        copyOf[r] = bounds[r];
      }
    }
  }

  RelayBound bound(int relay, Domain domain) {
    int first = network.first[relay];
    return new RelayBound(
        domain,
        Arrays.copyOfRange(least, first, network.firstPair[relay]),
        cost[relay],
        best[relay],
        Arrays.copyOfRange(covered, first, network.first[relay + 1]));
  }
}
