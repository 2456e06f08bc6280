package io.github.jmetalmde.docr.solve;

import static io.github.jmetalmde.docr.model.Decimals.brief;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import java.util.ArrayList;
import java.util.List;

/** Names the pairs that a case leaves out or eases, and the relays that it never uses. */
final class CaseWarnings {
  private CaseWarnings() {}

  static List<String> of(RelayCase relayCase) {
    List<String> warnings = new ArrayList<>();
    List<Relay> relays = relayCase.relays();
    boolean[] used = new boolean[relays.size()];
    for (Duty duty : Duty.of(relayCase)) {
      used[duty.relay()] = true;
      if (duty.multiple() < relayCase.rules().minMultiple()) {
        warnings.add(weakBackup(duty, relays.get(duty.relay()), relayCase.rules()));
      }
    }
    for (int r = 0; r < used.length; r++) {
      if (!used[r]) {
        warnings.add("Relay " + relays.get(r).name() + " is in no fault, so nothing grades it.");
      }
    }
    return List.copyOf(warnings);
  }

  private static String weakBackup(Duty duty, Relay relay, Rules rules) {
    double lowest = Math.min(Physics.lowestPlug(relay, rules), relay.plug().max());
    return "Backup %s of relay %s sees %s A for fault %s, and its lowest pickup%s is %s A. %s"
        .formatted(
            relay.name(),
            duty.fault().primary(),
            brief(duty.current()),
            duty.fault().label(),
            lowest > relay.plug().min() ? " that clears its load" : "",
            brief(lowest * relay.ctRatio()),
            duty.isLeftOut()
                ? "It can never pick up, so the pair is left out."
                : "It can never reach min_multiple, so it need only pick up.");
  }
}
