package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.docr.solve.timing.Sweep;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The time dials for one choice of curves and plugs. Time rises with the dial and a pair only
 * pushes its backup up, so raising each just enough until nothing moves gives the least coordinated
 * dials. One thread reuses an instance, and only the whole range allocates.
 */
@Internal
public final class Dials {
  /** Loops are closed in one step, so only very fine steps round a loop could come near this. */
  private static final int MOST_SWEEPS = 10_000;

  /** Closing loops visits every relay, so it waits until sweeps have done that this often. */
  private static final int VISITS_PER_CLOSING = 3;

  /** The seconds that a device has to spare where it stays still. Constraints must be finite. */
  private static final double NEVER_TRIPS = 1e9;

  /** The seconds per unit of dial, by duty. */
  private final double[] perDial;

  public final double[] dial;

  private final Network network;

  /** By place in the network's order: the relays that have yet to push their backups. */
  private final BitSet raised;

  private final int[] placeOf;

  // The pairs that wait for each relay, in that order too.
  private final int[] firstEdge;
  private final int[] edges;

  private final int[] pushedBy;
  private final Loops loops;

  // For spans only: each relay's curve and plug, and the two dials at which each span last held.
  private final Candidate[] chosen;
  private final double[] heldAt;

  public Dials(Network network) {
    this.network = network;
    perDial = new double[network.dutyCount()];
    dial = new double[network.size];
    raised = new BitSet(network.size);
    placeOf = new int[network.size];
    firstEdge = new int[network.size + 1];
    edges = new int[network.waiting.length];
    for (int at = 0; at < network.size; at++) {
      int relay = network.order[at];
      int count = network.waitingFrom(relay + 1) - network.waitingFrom(relay);
      placeOf[relay] = at;
      firstEdge[at + 1] = firstEdge[at] + count;
      System.arraycopy(network.waiting, network.waitingFrom(relay), edges, firstEdge[at], count);
    }
    pushedBy = new int[network.size];
    loops = new Loops(network.size);
    chosen = new Candidate[network.spans.isEmpty() ? 0 : network.size];
    heldAt = new double[2 * network.spans.size()];
  }

  public void set(int relay, int curve, double plug, double startingDial) {
    dial[relay] = startingDial;
    if (chosen.length > 0) {
      chosen[relay] = new Candidate(curve, plug, startingDial);
    }
    if (network.hasPlug(relay)) {
      network.secondsPerDial(relay, curve, plug, perDial, network.first[relay]);
    } else {
      // The case is infeasible, and a constraint says so. The stand-in keeps the others finite.
      Arrays.fill(perDial, network.first[relay], network.first[relay + 1], 1);
    }
  }

  public double seconds(int duty) {
    return network.time(duty, dial[network.owner[duty]] * perDial[duty]);
  }

  /** Raises dials until each relay waits long enough or has reached its highest dial. */
  public void raise() {
    raised.set(0, network.size);
    Arrays.fill(pushedBy, Loops.NO_CAUSE);
    double minTime = network.rules.minTime();
    for (int r = 0; minTime > 0 && r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        push(r, d, minTime);
      }
    }
    for (int r = 0; !network.isPlain() && r < network.size; r++) {
      for (int d = network.endOfPairs(r); d < network.first[r + 1]; d++) {
        push(r, d, network.ownNeed(d));
      }
    }
    Arrays.fill(heldAt, 0);
    int rounds = 0;
    do {
      settle();
    } while (liftForSpans() && ++rounds < MOST_SWEEPS);
  }

  private void settle() {
    int visits = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && !raised.isEmpty(); sweep++) {
      visits += sweep() + network.size / Long.SIZE;
      if (visits > VISITS_PER_CLOSING * network.size && !raised.isEmpty()) {
        visits = 0;
        closeLoops();
      }
    }
  }

  public double objective() {
    double sum = 0;
    for (int r = 0; r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        sum += network.weight[d] * network.time(d, dial[r] * perDial[d]);
      }
    }
    return sum;
  }

  public static int constraintCount(Network network) {
    int count = network.spans.size();
    for (int r = 0; r < network.size; r++) {
      count += network.hasPlug(r) ? 0 : 1;
      for (int d = network.first[r]; d < network.first[r + 1]; d++) {
        count += d >= network.firstPair[r] || network.rules.minTime() > 0 ? 1 : 0;
        count += network.isLimited(d) ? 1 : 0;
      }
    }
    return count;
  }

  /** In the order that {@code RelayProblem} documents. */
  public void constraints(double[] into) {
    int at = 0;
    for (int r = 0; r < network.size; r++) {
      at = asPrimary(r, into, at);
      at = asBackup(r, into, at);
      if (!network.hasPlug(r)) {
        into[at++] = -1;
      }
    }
    for (Span span : network.spans) {
      Sweep sweep = SpanDials.sweep(network, span, now(span.primary()), now(span.backup()));
      into[at++] = Math.min(sweep.leastSpare(), NEVER_TRIPS);
    }
  }

  private int asPrimary(int relay, double[] into, int from) {
    double minTime = network.rules.minTime();
    double maxTime = network.rules.maxTime();
    int at = from;
    for (int d = network.first[relay]; d < network.firstPair[relay]; d++) {
      if (minTime > 0) {
        into[at++] = Physics.above(seconds(d), minTime);
      }
      if (maxTime < Double.POSITIVE_INFINITY) {
        into[at++] = Physics.below(seconds(d), maxTime);
      }
    }
    return at;
  }

  private int asBackup(int relay, double[] into, int from) {
    boolean limited = network.rules.maxBackupTime() < Double.POSITIVE_INFINITY;
    int at = from;
    for (int d = network.firstPair[relay]; d < network.first[relay + 1]; d++) {
      double time = network.time(d, dial[relay] * perDial[d]);
      double least = (network.waits(d) ? seconds(network.primary[d]) : 0) + network.cti[d];
      into[at++] = time < Double.POSITIVE_INFINITY ? Physics.above(time, least) : NEVER_TRIPS;
      if (limited && network.isLimited(d)) {
        into[at++] = Physics.below(time, network.mostSeconds(d));
      }
    }
    return at;
  }

  /** Lets each raised relay push its backups, and returns how many did. */
  private int sweep() {
    int count = 0;
    for (int at = raised.nextSetBit(0); at >= 0; at = raised.nextSetBit(at + 1)) {
      raised.clear(at);
      count++;
      double own = dial[network.order[at]];
      for (int edge = firstEdge[at]; edge < firstEdge[at + 1]; edge++) {
        int pair = edges[edge];
        int backup = network.owner[pair];
        int fault = network.primary[pair];
        if (push(backup, pair, network.time(fault, own * perDial[fault]) + network.cti[pair])) {
          pushedBy[backup] = pair;
        }
      }
    }
    return count;
  }

  // No dial takes a time beyond its cap, so it is raised no further than that.
  private boolean push(int relay, int duty, double asked) {
    double least = network.isPlain() ? asked : Math.min(asked, network.cap(duty));
    if (Physics.above(network.time(duty, dial[relay] * perDial[duty]), least) >= 0) {
      return false;
    }
    SettingRange range = network.dials[relay];
    double delay = network.delay(duty);
    if (range.isContinuous()) {
      return lift(relay, (least - delay) / perDial[duty]);
    }
    double step = range.ceil((least * (1 - Physics.NOISE) - delay) / perDial[duty]);
    boolean enough = Physics.above(step * perDial[duty] + delay, least) >= 0;
    return lift(relay, enough ? step : Math.nextUp(step));
  }

  private boolean lift(int relay, double least) {
    SettingRange range = network.dials[relay];
    double lifted = least < range.max() ? range.ceil(least) : range.max();
    if (lifted <= dial[relay]) {
      return false;
    }
    dial[relay] = lifted;
    raised.set(placeOf[relay]);
    return true;
  }

  private boolean liftForSpans() {
    boolean lifted = false;
    for (int at = 0; at < network.spans.size(); at++) {
      Span span = network.spans.get(at);
      if (heldAt[2 * at] != dial[span.primary()] || heldAt[2 * at + 1] != dial[span.backup()]) {
        double least = SpanDials.least(network, span, now(span.primary()), now(span.backup()));
        lifted |= lift(span.backup(), least);
        heldAt[2 * at] = dial[span.primary()];
        heldAt[2 * at + 1] = dial[span.backup()];
      }
    }
    return lifted;
  }

  private Candidate now(int relay) {
    return chosen[relay].withDial(dial[relay]);
  }

  private boolean isUncapped(int duty) {
    return network.cap(duty) == Double.POSITIVE_INFINITY;
  }

  private void closeLoops() {
    for (int r = 0; r < network.size; r++) {
      int pair = pushedBy[r];
      loops.cause[r] = Loops.NO_CAUSE;
      if (pair != Loops.NO_CAUSE && isUncapped(pair) && isUncapped(network.primary[pair])) {
        // Half the tolerance lands inside it, yet below a step that fits exactly.
        double scale = (1 - Physics.NOISE / 2) / perDial[pair];
        loops.cause[r] = network.owner[network.primary[pair]];
        loops.gain[r] = perDial[network.primary[pair]] * scale;
        loops.offset[r] =
            (network.cti[pair] + network.delay(network.primary[pair])) * scale
                - network.delay(pair) / perDial[pair];
      }
    }
    loops.close();
    for (int r = 0; r < network.size; r++) {
      if (loops.least[r] > dial[r]) {
        lift(r, loops.least[r]);
      }
    }
  }
}
