package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.docr.solve.timing.Span.End;
import io.github.jmetalmde.docr.solve.timing.Span.Zone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Devices in series, each the backup of the one before.
 *
 * @param links the first is the device that trips first
 */
record Chain(List<Link> links) {
  /** More curves than this cannot be told apart on one sheet. */
  private static final int LONGEST = 8;

  /** How far a pair's ratio of currents may vary. A delta-star transformer's does by 2 / √3. */
  private static final double MOST_SPREAD = 1.2;

  /**
   * One device of a chain.
   *
   * @param ratio the first device's amperes for each of its own
   */
  record Link(int relay, double ratio) {}

  /** Chains that together show every pair in series, and every device that is in no pair. */
  static List<Chain> of(RelayCase relayCase) {
    int size = relayCase.relays().size();
    List<Zone> zones = Span.zones(relayCase);
    Map<Integer, List<Link>> backups = inSeries(zones);
    Set<Integer> backingUp = new HashSet<>();
    backups.values().forEach(own -> own.forEach(link -> backingUp.add(link.relay())));
    Set<List<Integer>> shown = new HashSet<>();
    List<Chain> chains = new ArrayList<>();
    List<Integer> leavesFirst =
        backups.keySet().stream().sorted(Comparator.comparing(backingUp::contains)).toList();
    for (int start : leavesFirst) {
      for (Link backup : backups.getOrDefault(start, List.of())) {
        if (!shown.contains(List.of(start, backup.relay()))) {
          chains.add(follow(start, backups, shown));
        }
      }
    }
    Set<Integer> paired = new HashSet<>();
    zones.stream()
        .filter(zone -> zone.weakest().isPresent())
        .forEach(zone -> paired.addAll(List.of(zone.primary(), zone.backup())));
    IntStream.range(0, size)
        .filter(relay -> !paired.contains(relay))
        .forEach(relay -> chains.add(new Chain(List.of(new Link(relay, 1)))));
    return chains;
  }

  /** Goes towards the source, through a pair that no chain shows yet wherever there is one. */
  private static Chain follow(
      int start, Map<Integer, List<Link>> backups, Set<List<Integer>> shown) {
    List<Link> links = new ArrayList<>(List.of(new Link(start, 1)));
    while (links.size() < LONGEST) {
      Link last = links.get(links.size() - 1);
      Optional<Link> next =
          backups.getOrDefault(last.relay(), List.of()).stream()
              .filter(backup -> links.stream().noneMatch(link -> link.relay() == backup.relay()))
              .min(
                  Comparator.comparing(
                      backup -> shown.contains(List.of(last.relay(), backup.relay()))));
      if (next.isEmpty()) {
        break;
      }
      shown.add(List.of(last.relay(), next.get().relay()));
      links.add(new Link(next.get().relay(), last.ratio() * next.get().ratio()));
    }
    return new Chain(links);
  }

  /** Each primary's backups, with the ratio to its own amperes at their weakest fault. */
  private static Map<Integer, List<Link>> inSeries(List<Zone> zones) {
    Map<List<Integer>, List<End>> pairs = new LinkedHashMap<>();
    for (Zone zone : zones) {
      zone.ends().stream()
          .filter(end -> end.backupCurrent() > 0)
          .forEach(
              pairs.computeIfAbsent(
                      List.of(zone.primary(), zone.backup()), first -> new ArrayList<>())
                  ::add);
    }
    Map<Integer, List<Link>> backups = new LinkedHashMap<>();
    pairs.forEach(
        (pair, ends) -> {
          var ratios = ends.stream().mapToDouble(Chain::ratio).summaryStatistics();
          if (!ends.isEmpty() && ratios.getMax() <= MOST_SPREAD * ratios.getMin()) {
            End weakest = Collections.min(ends, Comparator.comparingDouble(End::primaryCurrent));
            backups
                .computeIfAbsent(pair.get(0), first -> new ArrayList<>())
                .add(new Link(pair.get(1), ratio(weakest)));
          }
        });
    return backups;
  }

  private static double ratio(End end) {
    return end.primaryCurrent() / end.backupCurrent();
  }
}
