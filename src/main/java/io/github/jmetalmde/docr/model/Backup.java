package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A relay that must wait for a fault's primary relay.
 *
 * @param relay its name
 * @param current the amperes that it sees during the fault
 * @param cti the seconds that it must wait after the primary, or null for the case's CTI
 */
public record Backup(String relay, double current, @Nullable Double cti) implements Serializable {
  public Backup {
    Require.nonNegative("backup_current", current);
    if (cti != null) {
      Require.nonNegative("cti", cti);
    }
  }

  /** A backup that keeps the case's CTI. */
  public Backup(String relay, double current) {
    this(relay, current, null);
  }
}
