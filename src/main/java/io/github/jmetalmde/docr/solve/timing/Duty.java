package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One current that one relay must answer.
 *
 * @param relay the relay's place in the case
 * @param faultIndex the fault's place in the case; further faults count on from there
 * @param backup the pair, or null unless the relay is one of the fault's backups
 * @param multiple the least multiple of pickup that it must see; 0 if it need not pick up
 */
@Internal
public record Duty(
    Role role, int relay, int faultIndex, Fault fault, @Nullable Backup backup, double multiple) {
  public enum Role {
    PRIMARY,
    BACKUP,

    /** An inrush, which stands here as a fault of weight 0. */
    RIDE_THROUGH,

    /** A backup that cannot trip at any setting. */
    LEFT_OUT
  }

  /** The duties at a case's faults: each fault's primary, followed by its backups. */
  public static List<Duty> of(RelayCase relayCase) {
    return of(relayCase, List.of());
  }

  /**
   * The same, and then those at {@code probes}, the faults that stand for points between the listed
   * ones. A backup must wait there, but need not pick up.
   */
  public static List<Duty> of(RelayCase relayCase, List<Fault> probes) {
    List<Relay> relays = relayCase.relays();
    Map<String, Integer> places = new HashMap<>();
    relays.forEach(relay -> places.put(relay.name(), places.size()));
    List<Duty> duties = new ArrayList<>();
    int listed = relayCase.faults().size();
    for (int f = 0; f < listed + probes.size(); f++) {
      Fault fault = f < listed ? relayCase.faults().get(f) : probes.get(f - listed);
      int primary = Objects.requireNonNull(places.get(fault.primary()));
      duties.add(new Duty(Role.PRIMARY, primary, f, fault, null, relayCase.rules().minMultiple()));
      for (Backup backup : fault.backups()) {
        int r = Objects.requireNonNull(places.get(backup.relay()));
        Relay relay = relays.get(r);
        double multiple =
            f < listed
                ? Physics.multipleAskedOfBackup(relay, backup.current(), relayCase.rules())
                : 0;
        boolean counts =
            f >= listed || multiple > 0 || backup.current() >= relay.elements().highSetCurrent();
        duties.add(new Duty(counts ? Role.BACKUP : Role.LEFT_OUT, r, f, fault, backup, multiple));
      }
    }
    return duties;
  }

  public static List<Duty> rideThroughs(RelayCase relayCase) {
    List<Duty> duties = new ArrayList<>();
    for (int r = 0; r < relayCase.relays().size(); r++) {
      Relay relay = relayCase.relays().get(r);
      TimePoint point = relay.rideThrough();
      if (point != null) {
        var inrush = new Fault("", "inrush", relay.name(), point.current(), 0, List.of());
        duties.add(new Duty(Role.RIDE_THROUGH, r, -1, inrush, null, 0));
      }
    }
    return duties;
  }

  public double current() {
    return backup == null ? fault.current() : backup.current();
  }

  public boolean isPrimary() {
    return role == Role.PRIMARY;
  }

  public boolean isLeftOut() {
    return role == Role.LEFT_OUT;
  }
}
