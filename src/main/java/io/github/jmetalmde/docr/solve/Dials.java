package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.SettingRange;
import java.util.Arrays;

/**
 * The time dials for one choice of curves and plugs. Time is linear in the dial and a pair only
 * pushes its backup up, so raising each just enough until nothing moves gives the least coordinated
 * dials. One thread reuses an instance, and no method allocates.
 */
final class Dials {
  /** Loops are closed in one step, so only very fine steps round a loop could come near this. */
  private static final int MOST_SWEEPS = 10_000;

  private static final int SWEEPS_PER_CLOSING = 4;

  /** The seconds per unit of dial, by duty. */
  final double[] perDial;

  final double[] dial;

  private final Network network;
  private final SettingRange[] ranges;
  private final boolean[] raised;
  private final int[] pushedBy;
  private final Loops loops;

  Dials(Network network) {
    this.network = network;
    perDial = new double[network.dutyCount()];
    dial = new double[network.size];
    ranges = Arrays.stream(network.relays).map(r -> r.dial()).toArray(SettingRange[]::new);
    raised = new boolean[network.size];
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
    Arrays.fill(raised, true);
    Arrays.fill(pushedBy, Loops.NO_CAUSE);
    double minTime = network.rules.minTime();
    for (int r = 0; minTime > 0 && r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        push(r, d, minTime);
      }
    }
    for (int sweep = 1; sweep <= MOST_SWEEPS && sweep(); sweep++) {
      if (sweep % SWEEPS_PER_CLOSING == 0) {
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

  private boolean sweep() {
    boolean moved = false;
    for (int relay : network.order) {
      if (raised[relay]) {
        raised[relay] = false;
        for (int pair : network.waiting[relay]) {
          int backup = network.owner[pair];
          double least = dial[relay] * perDial[network.primary[pair]] + network.cti[pair];
          if (push(backup, pair, least)) {
            pushedBy[backup] = pair;
            moved = true;
          }
        }
      }
    }
    return moved;
  }

  private boolean push(int relay, int duty, double least) {
    if (Physics.above(dial[relay] * perDial[duty], least) >= 0) {
      return false;
    }
    SettingRange range = ranges[relay];
    if (range.isContinuous()) {
      return lift(relay, least / perDial[duty]);
    }
    double step = range.ceil(least * (1 - Physics.NOISE) / perDial[duty]);
    return lift(relay, Physics.above(step * perDial[duty], least) >= 0 ? step : Math.nextUp(step));
  }

  private boolean lift(int relay, double least) {
    SettingRange range = ranges[relay];
    double lifted = least < range.max() ? range.ceil(least) : range.max();
    if (lifted <= dial[relay]) {
      return false;
    }
    dial[relay] = lifted;
    raised[relay] = true;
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
