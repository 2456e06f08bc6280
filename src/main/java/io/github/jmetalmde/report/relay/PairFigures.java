package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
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
  static List<Figure> of(Assessment assessment) {
    Map<String, Map<String, Object>> curves = new HashMap<>();
    for (int r = 0; r < assessment.settings().size(); r++) {
      Relay relay = assessment.relayCase().relays().get(r);
      curves.put(relay.name(), curve(relay, assessment.settings().get(r)));
    }
    Map<List<String>, List<Map<String, Object>>> faults = new LinkedHashMap<>();
    for (Margin margin : assessment.margins()) {
      List<String> pair = List.of(margin.fault().primary(), margin.backup().relay());
      faults.computeIfAbsent(pair, first -> new ArrayList<>()).add(fault(margin));
    }
    double flatAbove = assessment.relayCase().rules().maxMultiple();
    List<Figure> figures = new ArrayList<>();
    faults.forEach(
        (pair, own) ->
            figures.add(
                new Figure(
                    "Relay " + pair.get(1) + " backs up relay " + pair.get(0),
                    "time-current",
                    Map.of(
                        "primary",
                        Objects.requireNonNull(curves.get(pair.get(0))),
                        "backup",
                        Objects.requireNonNull(curves.get(pair.get(1))),
                        "flatAbove",
                        flatAbove,
                        "faults",
                        own))));
    return figures;
  }

  private static Map<String, Object> curve(Relay relay, Setting setting) {
    return Map.of(
        "name", relay.name(),
        "pickup", setting.plug() * relay.ctRatio(),
        "dial", setting.dial(),
        "a", setting.curve().a(),
        "p", setting.curve().p(),
        "b", setting.curve().b());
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
