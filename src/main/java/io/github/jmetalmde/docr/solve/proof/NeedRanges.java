package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Physics;

/**
 * From how little to how much each duty can be asked to wait, within given domains and with
 * continuous dials. The upper ends hold for settings that have the least dials for their plugs, and
 * no others need be looked at. Every sweep leaves valid ranges, so they need not converge.
 */
final class NeedRanges {
  private static final double PRECISION = 1e-7;
  private static final int MOST_SWEEPS = 40;

  // By duty.
  final double[] least;
  final double[] most;

  long work;

  private final Network network;

  // By duty, for primaries: the range of the time itself.
  private final double[] fastest;
  private final double[] slowest;

  // By choice of curve and duty: the seconds per dial at the two ends of the domain.
  private final double[][] atLow;
  private final double[][] atHigh;

  NeedRanges(Network network) {
    this.network = network;
    least = new double[network.dutyCount()];
    most = new double[network.dutyCount()];
    fastest = new double[network.dutyCount()];
    slowest = new double[network.dutyCount()];
    atLow = new double[network.mostChoices()][network.dutyCount()];
    atHigh = new double[network.mostChoices()][network.dutyCount()];
  }

  /** Forgets all but what {@code bounds} prove. */
  void reset(RelayBound[] bounds) {
    for (int r = 0; r < network.size; r++) {
      for (int d = network.first[r]; d < network.firstPair[r]; d++) {
        fastest[d] = bounds[r].least[d - network.first[r]];
        slowest[d] = network.rules.maxTime() * (1 + Propagation.LENIENCE);
        least[d] = network.rules.minTime() * (1 - Propagation.LENIENCE);
        most[d] = network.rules.minTime();
      }
      passOn(r);
    }
  }

  /** Narrows the ranges to {@code domains}, which must lie within all those since the reset. */
  void narrow(Domain[] domains) {
    for (int r = 0; r < network.size; r++) {
      for (int curve = 0; curve < domains[r].curves(); curve++) {
        if (domains[r].allows(curve)) {
          network.secondsPerDial(r, curve, domains[r].low(curve), atLow[curve], network.first[r]);
          network.secondsPerDial(r, curve, domains[r].high(curve), atHigh[curve], network.first[r]);
        }
      }
    }
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (int relay : network.order) {
        for (int fault = network.first[relay]; fault < network.firstPair[relay]; fault++) {
          moved |= narrow(relay, fault, domains[relay]);
        }
        passOn(relay);
      }
    }
  }

  // The time is the greatest of terms that are each monotone in the plug: see RelaySearch.
  private boolean narrow(int relay, int fault, Domain domain) {
    SettingRange dials = network.dials[relay];
    double lower = Double.POSITIVE_INFINITY;
    double upper = 0;
    for (int curve = 0; curve < domain.curves(); curve++) {
      if (domain.allows(curve)) {
        double[] low = atLow[curve];
        double[] high = atHigh[curve];
        double from = dials.min() * low[fault];
        double to = dials.min() * high[fault];
        for (int d = network.first[relay]; d < network.first[relay + 1]; d++) {
          double one = low[fault] / low[d];
          double other = high[fault] / high[d];
          from = Math.max(from, least[d] * Math.min(one, other));
          to = Math.max(to, most[d] * Math.max(one, other));
        }
        lower = Math.min(lower, from);
        upper = Math.max(upper, Math.min(to, dials.max() * high[fault]));
        work += network.first[relay + 1] - network.first[relay];
      }
    }
    boolean moved =
        lower > fastest[fault] * (1 + PRECISION) || upper < slowest[fault] * (1 - PRECISION);
    fastest[fault] = Math.max(fastest[fault], lower * (1 - Physics.NOISE));
    slowest[fault] = Math.min(slowest[fault], upper * (1 + Physics.NOISE));
    return moved;
  }

  private void passOn(int relay) {
    for (int at = network.waitingFrom(relay); at < network.waitingFrom(relay + 1); at++) {
      int pair = network.waiting[at];
      int fault = network.primary[pair];
      least[pair] = (fastest[fault] + network.cti[pair]) * (1 - Propagation.LENIENCE);
      most[pair] = slowest[fault] + network.cti[pair];
    }
  }
}
