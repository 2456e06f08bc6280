package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Loops;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.util.Arrays;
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

  /** May make a relay's choice slower, never faster. */
  interface Adjustment {
    Candidate apply(int relay, Candidate choice);
  }

  final RelaySearch search;

  private final Network network;
  private final double tolerance;
  private final double stillness;
  private final @Nullable Adjustment commit;
  private final BoundArrays sheet;
  private final boolean[] stale;

  /** The times of one relay's duties at its committed setting. */
  private final double[] committed;

  private @Nullable BoundHistory history;
  private long updates;

  private Propagation(
      Network network, double tolerance, double stillness, @Nullable Adjustment commit) {
    this.network = network;
    this.tolerance = tolerance;
    this.stillness = stillness;
    this.commit = commit;
    search = RelaySearch.withinLimits(network, network.weight, tolerance, commit != null);
    sheet = new BoundArrays(network);
    stale = new boolean[network.size];
    committed = new double[network.mostDuties()];
  }

  static Propagation bounding(Network network) {
    return new Propagation(network, LENIENCE, Physics.NOISE, null);
  }

  /** Stricter than the check. */
  static Propagation committing(Network network, Adjustment adjust) {
    return new Propagation(network, Physics.NOISE / 2, Physics.NOISE / 5, adjust);
  }

  Propagation recording(BoundHistory into) {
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
    sheet.read(bounds);
    return search(relay, bounds[relay].domain);
  }

  private boolean search(int relay, Domain domain) {
    int first = network.first[relay];
    int firstPair = network.firstPair[relay];
    Arrays.fill(search.need, 0, firstPair - first, network.rules.minTime() * (1 - tolerance));
    for (int d = firstPair; d < network.first[relay + 1]; d++) {
      search.need[d - first] = network.waits(d) ? need(d) : network.ownNeed(d) * (1 - tolerance);
    }
    Candidate earlier = domain.curves() == 1 ? null : sheet.best[relay];
    return search.run(relay, domain, earlier == null ? 0 : earlier.curve());
  }

  private double need(int pair) {
    return (sheet.least[network.primary[pair]] + network.cti[pair]) * (1 - tolerance);
  }

  private int settle(RelayBound[] bounds) {
    sheet.read(bounds);
    int failed = sweep(bounds);
    sheet.write(bounds);
    return failed;
  }

  private int sweep(RelayBound[] bounds) {
    long limit = updates + 200_000 + 500L * network.size;
    boolean moved = true;
    long lastClosing = updates;
    for (int sweep = 0; moved && updates < limit; sweep++) {
      moved = false;
      for (int at = 0; at < network.size; at++) {
        int relay = visited(sweep, at);
        if (stale[relay]) {
          moved = true;
          if (!update(relay, bounds[relay].domain)) {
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

  private boolean update(int relay, Domain domain) {
    stale[relay] = false;
    updates++;
    if (!search(relay, domain)) {
      return false;
    }
    int first = network.first[relay];
    Candidate best = search.best;
    double[] seconds = search.least;
    if (commit == null) {
      search.cover(sheet.covered);
    } else if (best == null) {
      return false;
    } else {
      best = commit.apply(relay, best);
      seconds = committed;
      network.seconds(relay, best, seconds, 0);
      System.arraycopy(seconds, 0, sheet.covered, first, network.first[relay + 1] - first);
    }
    for (int f = first; f < network.firstPair[relay]; f++) {
      raise(f, seconds[f - first]);
    }
    sheet.best[relay] = best;
    finish(relay, domain, search.cost, false);
    return true;
  }

  private void raise(int fault, double seconds) {
    if (seconds > sheet.least[fault] * (1 + stillness)) {
      sheet.least[fault] = seconds;
      for (int at = network.firstWaiting[fault]; at < network.firstWaiting[fault + 1]; at++) {
        int pair = network.waiting[at];
        stale[network.owner[pair]] |= need(pair) > sheet.covered[pair];
      }
    }
  }

  private void finish(int relay, Domain domain, double cost, boolean byLoop) {
    double sum = 0;
    for (int f = network.first[relay]; f < network.firstPair[relay]; f++) {
      sum += network.weight[f] * sheet.least[f];
    }
    sheet.cost[relay] = Math.max(sheet.cost[relay], Math.max(cost, sum));
    sheet.markChanged(relay);
    if (history != null) {
      history.add(relay, sheet.bound(relay, domain), byLoop);
    }
  }

  // A time at most doubles, so a loop that cannot settle ends at a real limit, which can be named.
  private void closeLoops(RelayBound[] bounds) {
    var loops = new Loops(network.dutyCount());
    Arrays.fill(loops.cause, Loops.NO_CAUSE);
    for (int r = 0; r < network.size; r++) {
      if (network.waitingFrom(r) < network.waitingFrom(r + 1)) {
        link(loops, r, bounds[r].domain);
      }
    }
    loops.close();
    for (int d = 0; d < network.dutyCount(); d++) {
      if (loops.least[d] > 0) {
        int relay = network.owner[d];
        raise(d, Math.min(loops.least[d], 2 * sheet.least[d]));
        finish(relay, bounds[relay].domain, 0, true);
      }
    }
  }

  /** Ties each uncapped fault to the pair that delays it most at any setting in the domain. */
  private void link(Loops loops, int relay, Domain domain) {
    int first = network.first[relay];
    double[][] ends = ends(relay, domain);
    for (int f = first; f < network.firstPair[relay]; f++) {
      double longest = 0;
      int last = network.cap(f) < Double.POSITIVE_INFINITY ? 0 : network.endOfPairs(relay);
      for (int pair = network.firstPair[relay]; pair < last; pair++) {
        double gain = Double.POSITIVE_INFINITY;
        for (double[] end : ends) {
          gain = Math.min(gain, end[f - first] / end[pair - first] * (1 - tolerance));
        }
        double delayed = network.delay(f) * (1 - tolerance - gain * (1 + 2 * tolerance));
        double seconds = gain * (sheet.least[network.primary[pair]] + network.cti[pair]) + delayed;
        if (seconds > longest) {
          longest = seconds;
          loops.cause[f] = network.primary[pair];
          loops.gain[f] = gain;
          loops.offset[f] = gain * network.cti[pair] + delayed;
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
        ends[count++] = perDial(relay, curve, domain.low(curve));
        ends[count++] = perDial(relay, curve, domain.high(curve));
      }
    }
    return Arrays.copyOf(ends, count);
  }

  private double[] perDial(int relay, int curve, double plug) {
    double[] perDial = new double[network.first[relay + 1] - network.first[relay]];
    network.secondsPerDial(relay, curve, plug, perDial, 0);
    return perDial;
  }
}
