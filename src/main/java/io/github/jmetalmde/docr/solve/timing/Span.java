package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The currents of one pair from a weaker fault to a stronger. A position runs from 0 at the one to
 * 1 at the other, and the logarithms of both relays' currents are linear in it.
 *
 * @param primary a relay's place in the case, as {@code backup} is
 */
@Internal
public record Span(int primary, int backup, End weak, End strong) implements Serializable {
  /** A pair at one fault. */
  public record End(
      Fault fault, Backup backup, double primaryCurrent, double backupCurrent, double cti)
      implements Serializable {}

  /** One pair's faults in one scenario, the weakest first. */
  public record Zone(int primary, int backup, List<End> ends) {
    /** The weakest fault that both relays see. */
    public Optional<End> weakest() {
      return ends.stream().filter(end -> end.backupCurrent() > 0).findFirst();
    }

    /** From under both pickups up to the weakest fault, at its ratio of currents, with no CTI. */
    public Optional<Span> below(Characteristic ofPrimary, Characteristic ofBackup) {
      return weakest()
          .flatMap(
              end -> {
                double share =
                    Math.min(
                        ofPrimary.leastCurrent() / end.primaryCurrent(),
                        ofBackup.leastCurrent() / end.backupCurrent());
                return share < 1
                    ? Optional.of(new Span(primary, backup, scaled(end, share), scaled(end, 1)))
                    : Optional.empty();
              });
    }

    private static End scaled(End end, double share) {
      return new End(
          end.fault(), end.backup(), share * end.primaryCurrent(), share * end.backupCurrent(), 0);
    }
  }

  public static List<Zone> zones(RelayCase relayCase) {
    record Key(int primary, int backup, String scenario) {}
    Map<Key, TreeMap<Double, End>> ends = new LinkedHashMap<>();
    int primary = 0;
    for (Duty duty : Duty.of(relayCase)) {
      Fault fault = duty.fault();
      Backup backup = duty.backup();
      if (backup == null) {
        primary = duty.relay();
      } else if (fault.current() > 0) {
        double cti = relayCase.rules().ctiOf(backup);
        ends.computeIfAbsent(new Key(primary, duty.relay(), fault.scenario()), k -> new TreeMap<>())
            .merge(
                fault.current(),
                new End(fault, backup, fault.current(), backup.current(), cti),
                Span::stronger);
      }
    }
    List<Zone> zones = new ArrayList<>();
    ends.forEach(
        (key, own) -> zones.add(new Zone(key.primary(), key.backup(), List.copyOf(own.values()))));
    return zones;
  }

  /**
   * The spans between neighbouring faults of each zone. Scenarios share the current differently, so
   * they are joined only across currents that none of them covers. A backup that sees nothing at a
   * fault has no logarithm there, and so no span.
   */
  public static List<Span> between(List<Zone> zones) {
    List<Span> spans = new ArrayList<>();
    Map<List<Integer>, End> reached = new HashMap<>();
    Comparator<Zone> byStart = Comparator.comparingDouble(z -> z.ends().get(0).primaryCurrent());
    for (Zone zone : zones.stream().sorted(byStart).toList()) {
      List<End> ends = zone.ends();
      List<Integer> pair = List.of(zone.primary(), zone.backup());
      End last = reached.get(pair);
      for (End end : ends) {
        if (last != null
            && last.primaryCurrent() < end.primaryCurrent()
            && last.backupCurrent() > 0
            && end.backupCurrent() > 0) {
          spans.add(new Span(zone.primary(), zone.backup(), last, end));
        }
        last = end;
      }
      reached.merge(pair, ends.get(ends.size() - 1), Span::stronger);
    }
    return spans;
  }

  /** Both faults, as in "end and start (outage)". */
  public String faults(String joint) {
    boolean oneScenario = weak.fault().scenario().equals(strong.fault().scenario());
    return (oneScenario ? weak.fault().name() : weak.fault().label())
        + joint
        + strong.fault().label();
  }

  /** The smaller of the ends' CTIs, so that no end is asked for more than its own. */
  public double cti() {
    return Math.min(weak.cti(), strong.cti());
  }

  public double primaryCurrent(double position) {
    return at(weak.primaryCurrent(), strong.primaryCurrent(), position);
  }

  public double backupCurrent(double position) {
    return at(weak.backupCurrent(), strong.backupCurrent(), position);
  }

  /** A fault of weight 0 that stands for one position. */
  public Fault probe(double position) {
    return new Fault(
        "",
        "between " + faults(" and "),
        weak.fault().primary(),
        primaryCurrent(position),
        0,
        List.of(new Backup(weak.backup().relay(), backupCurrent(position), cti())));
  }

  private static double at(double weak, double strong, double position) {
    return position == 1 ? strong : weak * Math.pow(strong / weak, position);
  }

  // Of two faults at one primary current, the backup is earlier at the one where it sees more.
  private static End stronger(End one, End other) {
    Comparator<End> order =
        Comparator.comparingDouble(End::primaryCurrent)
            .thenComparingDouble(End::backupCurrent)
            .thenComparingDouble(End::cti);
    return order.compare(one, other) >= 0 ? one : other;
  }
}
