package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.timing.Characteristic;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.docr.solve.timing.Sweep;
import io.github.jmetalmde.support.Internal;

/** What the currents between the listed faults ask of a backup's dial. */
@Internal
public final class SpanDials {
  /** Each step aims at the worst current that is left, which converges as Newton's method does. */
  private static final int MOST_STEPS = 50;

  private SpanDials() {}

  public static Sweep sweep(Network network, Span span, Candidate primary, Candidate backup) {
    return new Sweep(
        span, network.device(span.primary(), primary), network.device(span.backup(), backup));
  }

  /**
   * The least dial, from the backup's own up, at which it keeps the CTI all along the span. Where
   * none does, the dial at which that became plain.
   */
  public static double least(Network network, Span span, Candidate primary, Candidate backup) {
    SettingRange range = network.dials[span.backup()];
    Characteristic ahead = network.device(span.primary(), primary);
    double dial = backup.dial();
    for (int step = 0; step < MOST_STEPS && dial < range.max(); step++) {
      Characteristic behind = network.device(span.backup(), backup.withDial(dial));
      var sweep = new Sweep(span, ahead, behind);
      double current = span.backupCurrent(sweep.worst());
      double need = sweep.primarySeconds(sweep.worst()) + span.cti();
      boolean inVain = Physics.above(behind.elements().highSetSeconds(current), need) < 0;
      if (sweep.leastSpare() >= 0 || inVain) {
        break;
      }
      double share = range.isContinuous() ? 1 : 1 - Physics.NOISE;
      double asked =
          (need * share - behind.elements().addedDelay()) / behind.secondsPerDial(current);
      dial = Math.min(range.ceil(Math.max(asked, Math.nextUp(dial))), range.max());
    }
    return dial;
  }
}
