package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A network to coordinate: minimise the weighted sum of primary times, while every backup waits its
 * CTI after its primary.
 *
 * @param name what reports and studies call it
 * @param source where its data come from, or an empty string
 * @param relays its relays; settings are listed in this order
 * @param faults its faults in all scenarios
 * @param rules its limits
 */
public record RelayCase(
    String name, String source, List<Relay> relays, List<Fault> faults, Rules rules)
    implements Serializable {
  public static final int MOST_RELAYS = 30_000;

  public RelayCase {
    Require.between("the number of relays", relays.size(), 1, MOST_RELAYS);
    Require.atLeast("the number of faults", faults.size(), 1);
    relays = List.copyOf(relays);
    faults = List.copyOf(faults);
    Set<String> names = new LinkedHashSet<>();
    for (Relay relay : relays) {
      if (!names.add(relay.name())) {
        throw new BadInputException("Relay " + relay.name() + " is listed twice.");
      }
    }
    for (Fault fault : faults) {
      requireKnown(fault.primary(), fault, names);
      fault.backups().forEach(backup -> requireKnown(backup.relay(), fault, names));
    }
  }

  public RelayCase withRules(Rules other) {
    return new RelayCase(name, source, relays, faults, other);
  }

  /** This case with another CTI. Pairs that have their own keep it. */
  public RelayCase withCti(double seconds) {
    return withRules(rules.withCti(seconds));
  }

  /** A SHA-256 digest of everything but the name and the source, as hexadecimal digits. */
  public String fingerprint() {
    return Fingerprint.of(this);
  }

  private static void requireKnown(String relay, Fault fault, Set<String> names) {
    if (!names.contains(relay)) {
      throw new BadInputException(
          "Fault %s names the unknown relay \"%s\".%s"
              .formatted(fault.label(), relay, Names.suggestion(relay, names)));
    }
  }
}
