package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What turns a duty's dial times seconds per dial into its time: a delay is added, and the sum is
 * capped. The cap is the time of a high-set that trips. A fixed device is all cap, over a curve
 * that is slower than any. So the time still rises with the dial and the plug, as the proof needs.
 */
final class Devices implements Serializable {
  /** Stands for the curve of a fixed device. */
  static final Curve NEVER = new Curve("", 0, 1, 1e15);

  // By duty.
  final double[] delay;
  final double[] cap;

  /** The plug above which the curve does not pick up. */
  final double[] stillAbove;

  private Devices(Network network) {
    int duties = network.dutyCount();
    delay = new double[duties];
    cap = new double[duties];
    stillAbove = new double[duties];
    for (int d = 0; d < duties; d++) {
      Relay relay = network.relays[network.owner[d]];
      double current = network.current[d];
      delay[d] = relay.elements().addedDelay();
      cap[d] =
          relay.isFixed()
              ? network.device(network.owner[d], new Candidate(0, 1, 1)).seconds(current)
              : relay.elements().highSetSeconds(current);
      stillAbove[d] = Physics.plugFor(relay, current, 1);
    }
  }

  /** Null if every time of the network is just its dial times its curve. */
  static @Nullable Devices of(Network network, List<Duty> duties) {
    boolean plain =
        Arrays.stream(network.relays)
            .allMatch(
                relay ->
                    relay.elements().equals(Elements.NONE)
                        && relay.rideThrough() == null
                        && !relay.isFixed());
    for (Duty duty : duties) {
      int r = duty.relay();
      plain &=
          duty.multiple() > 0
              || network.highPlug[r] <= Physics.plugFor(network.relays[r], duty.current(), 1);
    }
    return plain ? null : new Devices(network);
  }
}
