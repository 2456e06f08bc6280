package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a second is worth at given settings. A slower primary pushes up the backups that it binds,
 * and theirs in turn, so its time costs more than its own weight. These are the Lagrange
 * multipliers of the pairs. Poor ones weaken a bound, but none can make it wrong.
 */
final class Prices {
  /** Needs that ask for the same dial, up to this share, bind together. */
  private static final double TIE = 1e-6;

  private static final double PRECISION = 1e-10;
  private static final int MOST_SWEEPS = 100;

  /** Keeps prices finite round a loop that cannot settle. */
  private static final double MOST = 1e12;

  /** What binds changes freely while the first settings give way to priced ones. */
  private static final int FREE_SETTLINGS = 3;

  /** Stands for a duty where the end of the dial's range binds. */
  private static final int LOWEST_DIAL = -1;

  /** By duty: what a second more of a pair's need costs. Never negative, and 0 for a primary. */
  final double[] ofNeed;

  /** By duty: a primary's weight, plus the prices of the pairs that wait for it. */
  final double[] ofTime;

  long work;

  private final Network network;
  private final double[] perDial;
  private final double[] growth;

  // By relay: of the duties that bind, those on which the plug acts least and most.
  private final int[] flattest;
  private final int[] steepest;

  /** By relay: whether only the plug can answer a longer need. */
  private final boolean[] atHighestDial;

  // Where the best settings leave two needs tied, each binds in turn as the prices swing. So every
  // change of what binds halves the share of the way that a relay's prices move from the last ones.
  private final double[] stride;
  private final double[] lastOfNeed;
  private int settlings;

  Prices(Network network) {
    this.network = network;
    ofNeed = new double[network.dutyCount()];
    ofTime = new double[network.dutyCount()];
    perDial = new double[network.dutyCount()];
    growth = new double[network.dutyCount()];
    flattest = new int[network.size];
    steepest = new int[network.size];
    atHighestDial = new boolean[network.size];
    stride = new double[network.size];
    lastOfNeed = new double[network.dutyCount()];
  }

  void reset() {
    settlings = 0;
    Arrays.fill(stride, 1);
    Arrays.fill(ofNeed, 0);
    System.arraycopy(network.weight, 0, ofTime, 0, ofTime.length);
  }

  /** Notes which of a relay's needs, numbered from its first duty, bind at a curve and plug. */
  void observe(int relay, Candidate setting, double[] need) {
    int first = network.first[relay];
    int end = network.first[relay + 1];
    SettingRange dials = network.dials[relay];
    network.secondsPerDial(relay, setting.curve(), setting.plug(), perDial, first);
    double dial = dials.min();
    for (int d = first; d < end; d++) {
      growth[d] = network.growth(relay, setting.curve(), perDial[d]);
      dial = Math.max(dial, need[d - first] / perDial[d]);
    }
    boolean none = dial * (1 - TIE) > dials.min();
    int flat = LOWEST_DIAL;
    int steep = LOWEST_DIAL;
    for (int d = first; d < end; d++) {
      if (need[d - first] >= dial * (1 - TIE) * perDial[d]) {
        flat = none || steepness(d) < steepness(flat) ? d : flat;
        steep = none || steepness(d) > steepness(steep) ? d : steep;
        none = false;
      }
    }
    if (settlings >= FREE_SETTLINGS && (flat != flattest[relay] || steep != steepest[relay])) {
      stride[relay] /= 2;
    }
    flattest[relay] = flat;
    steepest[relay] = steep;
    atHighestDial[relay] = dial >= dials.max() * (1 - TIE) && network.plugs[relay].isContinuous();
    work += end - first + RelaySearch.POINT_WORK;
  }

  /**
   * Passes costs from backups to their primaries, once every relay has been observed.
   *
   * @return whether any price changed
   */
  boolean settle() {
    settlings++;
    System.arraycopy(ofNeed, 0, lastOfNeed, 0, ofNeed.length);
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (int at = network.size - 1; at >= 0; at--) {
        moved |= price(network.order[at]);
      }
      work += network.dutyCount();
    }
    for (int r = 0; r < network.size; r++) {
      collect(r);
    }
    return IntStream.range(0, ofNeed.length)
        .anyMatch(d -> Math.abs(ofNeed[d] - lastOfNeed[d]) > TIE * ofNeed[d]);
  }

  private void collect(int relay) {
    for (int d = network.first[relay]; d < network.firstPair[relay]; d++) {
      ofTime[d] = network.weight[d];
    }
    for (int at = network.waitingFrom(relay); at < network.waitingFrom(relay + 1); at++) {
      int pair = network.waiting[at];
      ofTime[network.primary[pair]] += ofNeed[pair] * (1 - Propagation.LENIENCE);
    }
  }

  // Two needs that bind share the relay's cost so that neither its dial nor its plug could gain.
  private boolean price(int relay) {
    collect(relay);
    double cost = 0;
    double costGrowth = 0;
    for (int d = network.first[relay]; d < network.firstPair[relay]; d++) {
      cost += ofTime[d] * perDial[d];
      costGrowth += ofTime[d] * growth[d];
    }
    int flat = flattest[relay];
    int steep = steepest[relay];
    double span = steepness(steep) - steepness(flat);
    double ofSteep = span > 0 ? (costGrowth - cost * steepness(flat)) / span : cost;
    ofSteep = Math.max(0, Math.min(ofSteep, cost));
    double ofFlat = cost - ofSteep;
    if (atHighestDial[relay] && steepness(steep) > 0) {
      ofSteep = Math.max(ofSteep, costGrowth / steepness(steep) - ofFlat);
    }
    boolean moved = false;
    for (int pair = network.firstPair[relay]; pair < network.first[relay + 1]; pair++) {
      double share = pair == steep ? ofSteep : pair == flat ? ofFlat : 0;
      double price = share > 0 ? Math.min(share / perDial[pair], MOST) : 0;
      price = stride[relay] * price + (1 - stride[relay]) * lastOfNeed[pair];
      moved |= Math.abs(price - ofNeed[pair]) > PRECISION * price;
      ofNeed[pair] = price;
    }
    return moved;
  }

  private double steepness(int duty) {
    return duty == LOWEST_DIAL ? 0 : growth[duty] / perDial[duty];
  }
}
