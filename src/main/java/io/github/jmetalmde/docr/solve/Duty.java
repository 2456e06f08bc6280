package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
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
 * @param faultIndex the fault's place in the case
 * @param backup the pair, or null if the relay is the fault's primary
 * @param multiple the least multiple of pickup that it must see; 0 if the pair is left out
 */
record Duty(int relay, int faultIndex, Fault fault, @Nullable Backup backup, double multiple) {
  /** Every duty of a case: each fault's primary, followed by its backups. */
  static List<Duty> of(RelayCase relayCase) {
    List<Relay> relays = relayCase.relays();
    Map<String, Integer> places = new HashMap<>();
    relays.forEach(relay -> places.put(relay.name(), places.size()));
    List<Duty> duties = new ArrayList<>();
    for (int f = 0; f < relayCase.faults().size(); f++) {
      Fault fault = relayCase.faults().get(f);
      int primary = Objects.requireNonNull(places.get(fault.primary()));
      duties.add(new Duty(primary, f, fault, null, relayCase.rules().minMultiple()));
      for (Backup backup : fault.backups()) {
        int r = Objects.requireNonNull(places.get(backup.relay()));
        double multiple =
            Physics.multipleAskedOfBackup(relays.get(r), backup.current(), relayCase.rules());
        duties.add(new Duty(r, f, fault, backup, multiple));
      }
    }
    return duties;
  }

  double current() {
    return backup == null ? fault.current() : backup.current();
  }

  boolean isPrimary() {
    return backup == null;
  }

  boolean isLeftOut() {
    return multiple == 0;
  }
}
