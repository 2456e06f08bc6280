package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;

/**
 * Shortens continuous settings for print. Rounding one relay up delays its backups, so they are
 * coordinated afresh on the grid of decimals. Where that fails, the settings keep all their digits.
 */
final class ShortDecimals {
  private static final int[] PLACES = {8, 10, 12};

  /** The share of the objective that short settings may cost: half of a closed gap. */
  private static final double PRICE = Coordination.CLOSED_GAP / 2;

  /** How far a continuous plug may rise to keep its dial on a step or at an end of its range. */
  private static final double PLUG_PLAY = 1 + 1e-4;

  private ShortDecimals() {}

  /**
   * Settings as near to {@code exact} as short decimals allow, or {@code exact} itself.
   *
   * @param probed the same case, with probes for its spans where {@code exact} is tightest
   */
  static Incumbent of(Network network, Network probed, Incumbent exact) {
    if (Arrays.stream(network.relays)
        .noneMatch(relay -> relay.dial().isContinuous() || relay.plug().isContinuous())) {
      return exact;
    }
    for (int places : PLACES) {
      RelayBound[] bounds = RelayBound.unknown(probed);
      for (int r = 0; r < bounds.length; r++) {
        bounds[r] = bounds[r].narrowed(near(network, r, exact.candidate(r), places));
      }
      var rounding =
          Propagation.committing(probed, (r, choice) -> roundUp(network, r, choice, places));
      var rounded = new Incumbent(network);
      if (rounding.run(bounds) == Propagation.ALL_MET) {
        rounded.offer(bounds, false);
      }
      if (rounded.objective() <= exact.objective() * (1 + PRICE)) {
        return rounded;
      }
    }
    return exact;
  }

  private static Domain near(Network network, int r, Candidate exact, int places) {
    Relay relay = network.relays[r];
    Domain domain = Domain.whole(network, r).only(exact.curve());
    if (!relay.plug().isContinuous()) {
      return domain.within(exact.plug(), exact.plug());
    }
    double plug = roundUp(relay.plug(), exact.plug(), network.highPlug[r], places);
    SettingRange dials = relay.dial();
    boolean dialIsFree =
        dials.isContinuous()
            && exact.dial() > dials.min() * (1 + 1e-9)
            && exact.dial() < dials.max();
    return domain.within(plug, dialIsFree ? plug : plug * PLUG_PLAY);
  }

  private static Candidate roundUp(Network network, int r, Candidate choice, int places) {
    Relay relay = network.relays[r];
    return new Candidate(
        choice.curve(),
        roundUp(relay.plug(), choice.plug(), network.highPlug[r], places),
        roundUp(relay.dial(), choice.dial(), relay.dial().max(), places));
  }

  private static double roundUp(SettingRange range, double value, double most, int places) {
    if (!range.isContinuous()) {
      return value;
    }
    double scale = Math.pow(10, places);
    double units = Math.rint(value * scale);
    return Math.min(most, (units / scale >= value ? units : units + 1) / scale);
  }
}
