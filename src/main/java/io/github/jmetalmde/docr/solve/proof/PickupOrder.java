package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.repair.SpanDials;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.docr.solve.timing.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Among equally good settings, prefers those in which no backup picks up below its primary, each
 * referred to the other by the ratio of their fault currents. It moves one relay at a time.
 */
final class PickupOrder {
  /** Pickups, and costs, that differ by less than this share are equal. */
  private static final double SAME = 1e-11;

  private final Network network;
  private final Candidate[] settings;
  private final double[] seconds;
  private final RelaySearch search;
  private final Map<Integer, List<Span>> spansOfRelay = new HashMap<>();

  private PickupOrder(Network network, Candidate[] settings) {
    this.network = network;
    this.settings = settings;
    seconds = new double[network.dutyCount()];
    search = RelaySearch.withinLimits(network, network.weight, Physics.NOISE / 2, true);
    for (int r = 0; r < network.size; r++) {
      network.seconds(r, settings[r], seconds, network.first[r]);
    }
    for (Span span : network.spans) {
      spansOfRelay.computeIfAbsent(span.primary(), r -> new ArrayList<>()).add(span);
      spansOfRelay.computeIfAbsent(span.backup(), r -> new ArrayList<>()).add(span);
    }
  }

  /** Settings as good as {@code best} with fewer such pairs, or {@code best} itself. */
  static Incumbent improve(Network network, Incumbent best) {
    var order = new PickupOrder(network, best.candidates());
    long before = order.countInverted();
    for (int relay : network.order) {
      order.raise(relay);
    }
    for (int at = network.size - 1; at >= 0; at--) {
      order.lower(network.order[at]);
    }
    if (order.countInverted() >= before) {
      return best;
    }
    var ordered = new Incumbent(network);
    ordered.offer(order.settings, true);
    return ordered.objective() <= best.objective() * (1 + 2 * SAME) ? ordered : best;
  }

  private long countInverted() {
    long count = 0;
    for (int pair : network.waiting) {
      count += plug(network.owner[pair]) < level(pair, network.primary[pair]) * (1 - SAME) ? 1 : 0;
    }
    return count;
  }

  private void raise(int relay) {
    double least = aboveItsPrimaries(relay);
    if (plug(relay) < least * (1 - SAME) && !move(relay, least, belowItsBackups(relay))) {
      move(relay, least, Double.POSITIVE_INFINITY);
    }
  }

  private void lower(int relay) {
    double most = belowItsBackups(relay);
    if (plug(relay) > most * (1 + SAME)) {
      move(relay, aboveItsPrimaries(relay), most);
    }
  }

  private double aboveItsPrimaries(int relay) {
    double least = 0;
    for (int pair = network.firstPair[relay]; pair < network.endOfPairs(relay); pair++) {
      least = Math.max(least, level(pair, network.primary[pair]));
    }
    return least;
  }

  private double belowItsBackups(int relay) {
    double most = Double.POSITIVE_INFINITY;
    for (int at = network.waitingFrom(relay); at < network.waitingFrom(relay + 1); at++) {
      int pair = network.waiting[at];
      most = Math.min(most, level(network.primary[pair], pair));
    }
    return most;
  }

  /** The plug at which {@code duty} is the same multiple of its pickup as {@code other} is now. */
  private double level(int duty, int other) {
    int peer = network.owner[other];
    double multiple = network.current[other] / (plug(peer) * network.amperesPerPlug[peer]);
    return network.current[duty] / multiple / network.amperesPerPlug[network.owner[duty]];
  }

  private double plug(int relay) {
    return settings[relay].plug();
  }

  /** Takes the relay's cheapest setting within those plugs, if nothing is the worse for it. */
  private boolean move(int relay, double least, double most) {
    int first = network.first[relay];
    for (int d = first; d < network.first[relay + 1]; d++) {
      double need =
          network.waits(d) ? seconds[network.primary[d]] + network.cti[d] : network.ownNeed(d);
      search.need[d - first] = need * (1 - Physics.NOISE / 2);
    }
    SettingRange plugs = network.plugs[relay];
    Domain domain =
        Domain.whole(network, relay)
            .within(plugs.ceil(Decimals.denoise(least)), plugs.floor(Decimals.denoise(most)));
    search.run(relay, domain, settings[relay].curve());
    Candidate moved = search.best;
    if (moved == null) {
      return false;
    }
    List<Span> spans = spansOfRelay.getOrDefault(relay, List.of());
    for (Span span : spans) {
      if (span.backup() == relay) {
        moved = moved.withDial(SpanDials.least(network, span, settings[span.primary()], moved));
      }
    }
    Candidate earlier = settings[relay];
    settings[relay] = moved;
    double[] times = network.seconds(relay, moved);
    if (!isAsGood(relay, times) || !spans.stream().allMatch(this::holds)) {
      settings[relay] = earlier;
      return false;
    }
    System.arraycopy(times, 0, seconds, first, times.length);
    return true;
  }

  private boolean isAsGood(int relay, double[] times) {
    int first = network.first[relay];
    double excess = 0;
    boolean holds = true;
    for (int d = first; d < network.first[relay + 1]; d++) {
      holds &=
          Physics.below(times[d - first], network.mostSeconds(d)) >= 0 || !network.isLimited(d);
      if (d < network.firstPair[relay]) {
        excess += network.weight[d] * (times[d - first] - seconds[d] * (1 + SAME));
      }
    }
    for (int at = network.waitingFrom(relay); at < network.waitingFrom(relay + 1); at++) {
      int pair = network.waiting[at];
      double need = times[network.primary[pair] - first] + network.cti[pair];
      holds &= Physics.above(seconds[pair], need) >= 0;
    }
    return holds && excess <= 0;
  }

  private boolean holds(Span span) {
    return SpanDials.sweep(network, span, settings[span.primary()], settings[span.backup()])
            .leastSpare()
        >= 0;
  }
}
