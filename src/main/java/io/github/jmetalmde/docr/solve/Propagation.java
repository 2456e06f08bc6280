package io.github.jmetalmde.docr.solve;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Passes least times from primaries to their backups until nothing moves.
 *
 * <p>When <em>bounding</em>, each fault passes on the least time that any setting gives it, so all
 * times stay lower bounds, even if the work is cut short. When <em>committing</em>, each relay
 * passes on the times of its one cheapest setting, so the settings end up coordinated.
 */
final class Propagation {
  /** What {@link #run} returns if every relay still has a setting. */
  static final int ALL_MET = -1;

  /** More than the check allows, so that rounding cannot cut off a setting that passes it. */
  static final double LENIENCE = 2 * Physics.NOISE;

  /** Closing loops visits every relay, so it waits until updates have done that this often. */
  private static final int VISITS_PER_CLOSING = 24;

  private static final int SWEEPS_PER_ORDERED = 7;

  final RelaySearch search;

  private final Network network;
  private final double tolerance;
  private final double stillness;
  private final @Nullable BiFunction<Integer, Candidate, Candidate> commit;
  private final boolean[] stale;
  private @Nullable History history;
  private long updates;

  private Propagation(
      Network network,
      double tolerance,
      double stillness,
      @Nullable BiFunction<Integer, Candidate, Candidate> commit) {
    this.network = network;
    this.tolerance = tolerance;
    this.stillness = stillness;
    this.commit = commit;
    search = new RelaySearch(network, network.weight, network.rules.maxTime() * (1 + tolerance), commit != null);
    stale = new boolean[network.size];
  }

  static Propagation bounding(Network network) {
    return new Propagation(network, LENIENCE, Physics.NOISE, null);
  }

  /** Stricter than the check. {@code adjust} may make a relay's choice slower, never faster. */
  static Propagation committing(Network network, BiFunction<Integer, Candidate, Candidate> adjust) {
    return new Propagation(network, Physics.NOISE / 2, Physics.NOISE / 5, adjust);
  }

  Propagation recording(History into) {
    history = into;
    return this;
  }

  /** Updates all of {@code bounds}, and returns {@link #ALL_MET} or a relay with no setting. */
  int run(RelayBound[] bounds) {
    Arrays.fill(stale, true);
    return settle(bounds);
  }

  /** As {@link #run(RelayBound[])}, for settled bounds of which one relay's were narrowed. */
  int run(RelayBound[] bounds, int narrowed) {
    Arrays.fill(stale, false);
    stale[narrowed] = true;
    return settle(bounds);
  }

  /** Searches one relay under the present bounds; the results are in {@link #search}. */
  boolean search(RelayBound[] bounds, int relay) {
    int first = network.first[relay];
    for (int d = first; d < network.first[relay + 1]; d++) {
      search.need[d - first] =
          d < network.firstPair[relay]
              ? network.rules.minTime() * (1 - tolerance)
              : need(bounds, d);
    }
    Candidate earlier = bounds[relay].best;
    return search.run(relay, bounds[relay].domain, earlier == null ? 0 : earlier.curve());
  }

  private double need(RelayBound[] bounds, int pair) {
    return (RelayBound.ofPrimary(network, bounds, pair) + network.cti[pair]) * (1 - tolerance);
  }

  private int settle(RelayBound[] bounds) {
    long limit = updates + 200_000 + 500L * network.size;
    boolean moved = true;
    long lastClosing = updates;
    for (int sweep = 0; moved && updates < limit; sweep++) {
      moved = false;
      for (int at = 0; at < network.size; at++) {
        int relay = visited(sweep, at);
        if (stale[relay]) {
          moved = true;
          if (!update(bounds, relay)) {
            return relay;
          }
        }
      }
      updates += network.size / 256;
      search.work += network.size / 4;
      if (moved && updates - lastClosing > (long) VISITS_PER_CLOSING * network.size) {
        lastClosing = updates;
        closeLoops(bounds);
      }
    }
    return ALL_MET;
  }

  // The network's order settles a chain in one sweep, but jumps about in memory. Sweeps in between
  // go up and down the arrays.
  private int visited(int sweep, int at) {
    if (sweep % SWEEPS_PER_ORDERED == 0) {
      return network.order[at];
    }
    return sweep % 2 == 1 ? at : network.size - 1 - at;
  }

  private boolean update(RelayBound[] bounds, int relay) {
    stale[relay] = false;
    updates++;
    if (!search(bounds, relay)) {
      return false;
    }
    Candidate best = search.best;
    double[] seconds = search.least;
    if (commit != null) {
      if (best == null) {
        return false;
      }
      best = commit.apply(relay, best);
      seconds = network.seconds(relay, best);
    }
    raise(bounds, relay, seconds, search.cost, best, commit == null ? search.covered() : seconds);
    remember(bounds, relay, false);
    return true;
  }

  private void raise(
      RelayBound[] bounds,
      int relay,
      double[] seconds,
      double cost,
      @Nullable Candidate best,
      double[] covered) {
    RelayBound old = bounds[relay];
    int first = network.first[relay];
    double[] least = old.least.clone();
    double sum = 0;
    for (int f = 0; f < least.length; f++) {
      if (seconds[f] > least[f] * (1 + stillness)) {
        least[f] = seconds[f];
      }
      sum += network.weight[first + f] * least[f];
    }
    double highest = Math.max(old.cost, Math.max(cost, sum));
    bounds[relay] = new RelayBound(old.domain, least, highest, best, covered);
    for (int pair : network.waiting[relay]) {
      int f = network.primary[pair] - first;
      int backup = network.owner[pair];
      stale[backup] |=
          least[f] != old.least[f]
              && !bounds[backup].covers(pair - network.first[backup], need(bounds, pair));
    }
  }

  private void remember(RelayBound[] bounds, int relay, boolean byLoop) {
    if (history != null) {
      history.add(relay, bounds[relay], byLoop);
    }
  }

  // A time at most doubles, so a loop that cannot settle ends at a real limit, which can be named.
  private void closeLoops(RelayBound[] bounds) {
    var loops = new Loops(network.dutyCount());
    Arrays.fill(loops.cause, Loops.NO_CAUSE);
    for (int r = 0; r < network.size; r++) {
      if (network.waiting[r].length > 0) {
        link(loops, bounds, r);
      }
    }
    loops.close();
    for (int d = 0; d < network.dutyCount(); d++) {
      if (loops.least[d] > 0) {
        int relay = network.owner[d];
        int f = d - network.first[relay];
        double[] seconds = bounds[relay].least.clone();
        seconds[f] = Math.min(loops.least[d], 2 * seconds[f]);
        raise(bounds, relay, seconds, 0, bounds[relay].best, bounds[relay].covered);
        remember(bounds, relay, true);
      }
    }
  }

  /** Ties each fault of a relay to the pair that delays it most at any setting in its domain. */
  private void link(Loops loops, RelayBound[] bounds, int relay) {
    int first = network.first[relay];
    double[][] ends = ends(relay, bounds[relay].domain);
    for (int f = first; f < network.firstPair[relay]; f++) {
      double longest = 0;
      for (int pair = network.firstPair[relay]; pair < network.first[relay + 1]; pair++) {
        double gain = Double.POSITIVE_INFINITY;
        for (double[] end : ends) {
          gain = Math.min(gain, end[f - first] / end[pair - first] * (1 - tolerance));
        }
        double seconds = gain * (RelayBound.ofPrimary(network, bounds, pair) + network.cti[pair]);
        if (seconds > longest) {
          longest = seconds;
          loops.cause[f] = network.primary[pair];
          loops.gain[f] = gain;
          loops.offset[f] = gain * network.cti[pair];
        }
        search.work += ends.length;
      }
    }
  }

  private double[][] ends(int relay, Domain domain) {
    double[][] ends = new double[2 * domain.curves()][];
    int count = 0;
    for (int curve = 0; curve < domain.curves(); curve++) {
      if (domain.allows(curve)) {
        ends[count++] = network.seconds(relay, new Candidate(curve, domain.low(curve), 1));
        ends[count++] = network.seconds(relay, new Candidate(curve, domain.high(curve), 1));
      }
    }
    return Arrays.copyOf(ends, count);
  }
}
