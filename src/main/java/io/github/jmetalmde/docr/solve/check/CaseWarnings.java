package io.github.jmetalmde.docr.solve.check;

import static io.github.jmetalmde.docr.model.Decimals.brief;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Names what a case leaves out or eases, and the currents that look like slips. */
@Internal
public final class CaseWarnings {
  private static final double KILO = 1000;
  private static final double MOST_KILOAMPERES = 250;

  /** No real load or inrush is this share of a relay's lowest pickup. */
  private static final double IMPLAUSIBLE = 0.01;

  private CaseWarnings() {}

  public static List<String> of(RelayCase relayCase) {
    List<Relay> relays = relayCase.relays();
    Rules rules = relayCase.rules();
    List<String> warnings = new ArrayList<>(kiloamperes(relayCase, r -> lowest(relays.get(r))));
    double[] greatest = new double[relays.size()];
    Arrays.fill(greatest, -1);
    for (Duty duty : Duty.of(relayCase)) {
      greatest[duty.relay()] = Math.max(greatest[duty.relay()], duty.current());
      if (!duty.isPrimary() && duty.multiple() < rules.backupMultiple()) {
        warnings.add(weakBackup(duty, relays.get(duty.relay()), rules));
      }
    }
    for (int r = 0; r < greatest.length; r++) {
      Relay relay = relays.get(r);
      if (greatest[r] < 0) {
        warnings.add("Relay " + relay.name() + " is in no fault, so nothing grades it.");
      }
      beyondTable(relay, greatest[r]).ifPresent(warnings::add);
      TimePoint inrush = relay.rideThrough();
      tiny(relay, "load_current", relay.loadCurrent()).ifPresent(warnings::add);
      tiny(relay, "ride_through_current", inrush == null ? 0 : inrush.current())
          .ifPresent(warnings::add);
    }
    if (rules.wholeRange()) {
      withoutRange(relayCase).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  private static Optional<String> withoutRange(RelayCase relayCase) {
    List<Span.Zone> zones = Span.zones(relayCase);
    Map<List<Integer>, Span.End> lone = new LinkedHashMap<>();
    for (Span.Zone zone : zones) {
      zone.weakest().ifPresent(end -> lone.put(List.of(zone.primary(), zone.backup()), end));
    }
    Span.between(zones).forEach(span -> lone.remove(List.of(span.primary(), span.backup())));
    String more = lone.size() > 1 ? " The same goes for " + lone.size() + " pairs in all." : "";
    return lone.values().stream()
        .findFirst()
        .map(
            end ->
                ("Relay %s backs up relay %s at only one current, so that pair has no range to hold."
                        + " List both ends of its zone.%s")
                    .formatted(end.backup().relay(), end.fault().primary(), more));
  }

  /** A hint if most of a column's currents are under their pickups, but not once they are kA. */
  public static List<String> kiloamperes(RelayCase relayCase, IntToDoubleFunction pickupOfRelay) {
    int[] votes = new int[2];
    for (Duty duty : Duty.of(relayCase)) {
      double pickup = pickupOfRelay.applyAsDouble(duty.relay());
      double current = duty.current();
      // A weak backup is common, so it takes a much smaller current to be suspect.
      double most = Math.min(duty.isPrimary() ? pickup : pickup / 5, MOST_KILOAMPERES);
      boolean suspect = current <= most && current * KILO > pickup;
      votes[duty.isPrimary() ? 0 : 1] += suspect ? 1 : current > 0 ? -1 : 0;
    }
    if (votes[0] <= 0 && votes[1] <= 0) {
      return List.of();
    }
    return List.of(
        ("Most %s currents are below their relays' pickups, and look like kA. They were read in"
                + " A. If they are kA, say so in the heading, as in \"%s_current (kA)\".")
            .formatted(votes[0] > 0 ? "fault" : "backup", votes[0] > 0 ? "primary" : "backup"));
  }

  private static double lowest(Relay relay) {
    return relay.pickup(relay.plug().min());
  }

  private static Optional<String> tiny(Relay relay, String column, double current) {
    return current > 0 && current < IMPLAUSIBLE * lowest(relay)
        ? Optional.of(
            "The %s of relay %s is %s A, far below its lowest pickup of %s A. Is it in kA?"
                .formatted(column, relay.name(), brief(current), brief(lowest(relay))))
        : Optional.empty();
  }

  private static Optional<String> beyondTable(Relay relay, double current) {
    List<TimePoint> points = relay.curves().get(0).points();
    return points.stream()
        .skip(Math.max(0, points.size() - 1))
        .filter(last -> current > last.current())
        .findFirst()
        .map(
            last ->
                "Relay %s sees %s A, but its curve ends at %s A. Beyond that it is taken to stay at %s s."
                    .formatted(
                        relay.name(),
                        brief(current),
                        brief(last.current()),
                        brief(last.seconds())));
  }

  private static String weakBackup(Duty duty, Relay relay, Rules rules) {
    double lowest = Math.min(Physics.lowestPlug(relay, rules), relay.plug().max());
    String outcome =
        duty.multiple() > 0
            ? "It can never reach %s, so it need only pick up."
                .formatted(Physics.backupMultipleKey(rules))
            : "Only its high-set can trip.";
    return "Backup %s of relay %s sees %s A for fault %s, and its lowest pickup%s is %s A. %s"
        .formatted(
            relay.name(),
            duty.fault().primary(),
            brief(duty.current()),
            duty.fault().label(),
            lowest > relay.plug().min() ? " that clears its load" : "",
            brief(relay.pickup(lowest)),
            duty.isLeftOut() ? "It can never pick up, so the pair is left out." : outcome);
  }
}
