package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.solve.Margin;
import io.github.jmetalmde.report.page.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The data for one time-current figure per primary and backup. The page draws the curves. */
final class PairFigures {
  private PairFigures() {}

  /** The worst pair comes first, and within a pair its worst fault. */
  static List<Figure> of(Checked checked) {
    Map<String, Integer> places = new HashMap<>();
    checked.assessment().relayCase().relays().forEach(r -> places.put(r.name(), places.size()));
    Map<List<String>, List<Margin>> pairs = new LinkedHashMap<>();
    for (Margin margin : checked.assessment().margins()) {
      List<String> pair = List.of(margin.fault().primary(), margin.backup().relay());
      pairs.computeIfAbsent(pair, first -> new ArrayList<>()).add(margin);
    }
    var curves = new DeviceCurves(checked);
    List<Figure> figures = new ArrayList<>();
    pairs.forEach(
        (pair, margins) -> {
          int primary = Objects.requireNonNull(places.get(pair.get(0)));
          int backup = Objects.requireNonNull(places.get(pair.get(1)));
          figures.add(
              new Figure(
                  "Relay " + pair.get(1) + " backs up relay " + pair.get(0),
                  "time-current",
                  Map.of(
                      "relays", pair,
                      "primary", curves.device(primary, 1),
                      "backup", curves.device(backup, ratio(margins.get(0))),
                      "crossings", curves.crossings(pair.get(0), pair.get(1), 1),
                      "faults", margins.stream().map(PairFigures::fault).toList())));
        });
    return figures;
  }

  private static double ratio(Margin margin) {
    double ratio = margin.fault().current() / margin.backup().current();
    return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
  }

  private static Map<String, Object> fault(Margin margin) {
    String seconds =
        Double.isNaN(margin.seconds()) ? "" : Tables.seconds(margin.seconds()) + " s, ";
    return Map.of(
        "name",
        margin.fault().label(),
        "primary",
        new double[] {margin.fault().current(), margin.primaryTime()},
        "backup",
        new double[] {margin.backup().current(), margin.backupTime()},
        "verdict",
        seconds + Tables.verdict(margin),
        "broken",
        margin.status().isViolation());
  }
}
