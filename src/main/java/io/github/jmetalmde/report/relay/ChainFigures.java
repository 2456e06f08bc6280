package io.github.jmetalmde.report.relay;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.report.relay.Chain.Link;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The data for one time-current sheet per chain. The page draws the curves. */
final class ChainFigures {
  private final Assessment assessment;
  private final DeviceCurves curves;

  /** By relay: the greatest current that it sees at any fault. */
  private final double[] greatest;

  ChainFigures(Checked checked) {
    assessment = checked.assessment();
    curves = new DeviceCurves(checked);
    greatest = new double[assessment.settings().size()];
    for (Duty duty : Duty.of(assessment.relayCase())) {
      greatest[duty.relay()] = Math.max(greatest[duty.relay()], duty.current());
    }
  }

  Figure of(Chain chain) {
    List<Link> links = chain.links();
    List<Map<String, Object>> crossings = new ArrayList<>();
    for (int first = 0; first < links.size(); first++) {
      for (int later = first + 1; later < links.size(); later++) {
        Link primary = links.get(first);
        for (double[] range :
            curves.crossings(name(primary), name(links.get(later)), primary.ratio())) {
          crossings.add(Map.of("primary", first, "backup", later, "range", range));
        }
      }
    }
    List<String> names = links.stream().map(this::name).toList();
    return new Figure(
        String.join(" → ", names),
        "chain",
        Map.of(
            "relays", names,
            "devices", links.stream().map(this::device).toList(),
            "crossings", crossings));
  }

  private Map<String, Object> device(Link link) {
    Relay relay = relay(link);
    Map<String, Object> data = curves.device(link.relay(), link.ratio());
    data.put("label", label(relay, assessment.settings().get(link.relay()), link.ratio()));
    data.put("greatest", greatest[link.relay()]);
    data.put("load", relay.loadCurrent());
    TimePoint inrush = relay.rideThrough();
    if (inrush != null) {
      data.put("inrush", new double[] {inrush.current(), inrush.seconds()});
    }
    return data;
  }

  private static List<String> label(Relay relay, Setting setting, double ratio) {
    double pickup = relay.pickup(setting.plug());
    List<String> parts = new ArrayList<>(List.of(setting.curve().name()));
    parts.add((relay.isFixed() ? "from " : "pickup ") + brief(pickup) + " A");
    if (!relay.isFixed()) {
      parts.add("dial " + exact(setting.dial()));
    }
    Elements elements = relay.elements(setting);
    if (elements.addedDelay() > 0) {
      parts.add("plus " + exact(elements.addedDelay()) + " s");
    }
    if (elements.hasHighSet()) {
      parts.add("high-set " + Tables.highSet(elements));
    }
    if (Decimals.denoise(ratio) != 1) {
      parts.add(
          "drawn at %s × its amperes"
              .formatted(exact(Decimals.round(ratio, 3, RoundingMode.HALF_EVEN))));
    }
    return parts;
  }

  private String name(Link link) {
    return relay(link).name();
  }

  private Relay relay(Link link) {
    return assessment.relayCase().relays().get(link.relay());
  }
}
