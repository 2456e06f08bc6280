package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.SettingRange;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The time dials for one choice of curves and plugs. Time is linear in the dial and a pair only
 * pushes its backup up, so raising each just enough until nothing moves gives the least coordinated
 * dials. One thread reuses an instance, and no method allocates.
 */
final class Dials {
  /** Loops are closed in one step, so only very fine steps round a loop could come near this. */
  private static final int MOST_SWEEPS = 10_000;

  /** Closing loops visits every relay, so it waits until sweeps have done that this often. */
  private static final int VISITS_PER_CLOSING = 3;

  /** The seconds per unit of dial, by duty. */
  final double[] perDial;

  final double[] dial;

  private final Network network;

  /** By place in the network's order: the relays that have yet to push their backups. */
  private final BitSet raised;

  private final int[] placeOf;

  // The pairs that wait for each relay, in that order too.
  private final int[] firstEdge;
  private final int[] edges;

  private final int[] pushedBy;
  private final Loops loops;

  Dials(Network network) {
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
  }

  void set(int relay, int curve, double plug, double startingDial) {
    dial[relay] = startingDial;
    if (network.hasPlug(relay)) {
      network.secondsPerDial(relay, curve, plug, perDial, network.first[relay]);
    } else {
      // The case is infeasible, and a constraint says so. The stand-in keeps the others finite.
      Arrays.fill(perDial, network.first[relay], network.first[relay + 1], 1);
    }
  }

  double seconds(int duty) {
    return dial[network.owner[duty]] * perDial[duty];
  }

  /** Raises dials until each relay waits long enough or has reached its highest dial. */
  void raise() {
    raised.set(0, network.size);
    Arrays.fill(pushedBy, Loops.NO_CAUSE);
    double minTime = network.rules.minTime();
    for (int r = 0; minTime > 0 && r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        push(r, d, minTime);
      }
    }
    int visits = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && !raised.isEmpty(); sweep++) {
      visits += sweep() + network.size / Long.SIZE;
      if (visits > VISITS_PER_CLOSING * network.size && !raised.isEmpty()) {
        visits = 0;
        closeLoops();
      }
    }
  }

  double objective() {
    double sum = 0;
    for (int r = 0; r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        sum += network.weight[d] * (dial[r] * perDial[d]);
      }
    }
    return sum;
  }

  static int constraintCount(Network network) {
    int limits = network.rules.minTime() > 0 ? 1 : 0;
    limits += Double.isFinite(network.rules.maxTime()) ? 1 : 0;
    int count = network.pairCount() + limits * network.relayCase.faults().size();
    for (int r = 0; r < network.size; r++) {
      count += network.hasPlug(r) ? 0 : 1;
    }
    return count;
  }

  void constraints(double[] into) {
    double minTime = network.rules.minTime();
    double maxTime = network.rules.maxTime();
    int at = 0;
    for (int r = 0; r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        if (minTime > 0) {
          into[at++] = Physics.above(dial[r] * perDial[d], minTime);
        }
        if (maxTime < Double.POSITIVE_INFINITY) {
          into[at++] = Physics.below(dial[r] * perDial[d], maxTime);
        }
      }
      for (int d = network.firstPair[r]; d < network.first[r + 1]; d++) {
        double least = seconds(network.primary[d]) + network.cti[d];
        into[at++] = Physics.above(dial[r] * perDial[d], least);
      }
      if (!network.hasPlug(r)) {
        into[at++] = -1;
      }
    }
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
        if (push(backup, pair, own * perDial[network.primary[pair]] + network.cti[pair])) {
          pushedBy[backup] = pair;
        }
      }
    }
    return count;
  }

  private boolean push(int relay, int duty, double least) {
    if (Physics.above(dial[relay] * perDial[duty], least) >= 0) {
      return false;
    }
    SettingRange range = network.dials[relay];
    if (range.isContinuous()) {
      return lift(relay, least / perDial[duty]);
    }
    double step = range.ceil(least * (1 - Physics.NOISE) / perDial[duty]);
    return lift(relay, Physics.above(step * perDial[duty], least) >= 0 ? step : Math.nextUp(step));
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

  private void closeLoops() {
    for (int r = 0; r < network.size; r++) {
      int pair = pushedBy[r];
      loops.cause[r] = Loops.NO_CAUSE;
      if (pair != Loops.NO_CAUSE) {
        // Half the tolerance lands inside it, yet below a step that fits exactly.
        double scale = (1 - Physics.NOISE / 2) / perDial[pair];
        loops.cause[r] = network.owner[network.primary[pair]];
        loops.gain[r] = perDial[network.primary[pair]] * scale;
        loops.offset[r] = network.cti[pair] * scale;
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
