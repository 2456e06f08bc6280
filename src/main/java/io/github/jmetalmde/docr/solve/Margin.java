package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Fault;

/**
 * How one pair fares under some settings. A relay that does not pick up has an infinite time.
 *
 * @param fault the fault and its primary
 * @param backup the relay that must wait
 * @param primaryTime in seconds
 * @param backupTime in seconds
 * @param cti the seconds that this pair must keep
 * @param status the verdict
 */
public record Margin(
    Fault fault, Backup backup, double primaryTime, double backupTime, double cti, Status status) {
  /** The verdict on a pair, from worst to best. */
  public enum Status {
    PRIMARY_NO_PICKUP,
    BACKUP_NO_PICKUP,
    TOO_SHORT,
    OK,

    /** The backup cannot pick up at any setting, so nothing is asked of it. */
    LEFT_OUT;

    public boolean isViolation() {
      return this != OK && this != LEFT_OUT;
    }
  }

  /** Backup time less primary time; NaN unless both relays pick up. */
  public double seconds() {
    return Double.isFinite(backupTime - primaryTime) ? backupTime - primaryTime : Double.NaN;
  }

  /** By how many seconds the pair misses its CTI: 0 if it keeps it, NaN without two times. */
  public double shortfall() {
    return status == Status.OK ? 0 : cti - seconds();
  }
}
