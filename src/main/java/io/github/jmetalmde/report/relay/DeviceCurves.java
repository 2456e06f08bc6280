package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Crossing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the page's scripts need to draw each device's curve, and each pair's crossings. */
final class DeviceCurves {
  private final Checked checked;
  private final Map<List<String>, List<Crossing>> crossings;

  DeviceCurves(Checked checked) {
    this.checked = checked;
    crossings =
        checked.crossings().stream()
            .collect(Collectors.groupingBy(c -> List.of(c.primary(), c.backup())));
  }

  /** {@code ratio} is the sheet's amperes for each of the device's own. */
  Map<String, Object> device(int r, double ratio) {
    RelayCase relayCase = checked.assessment().relayCase();
    Relay relay = relayCase.relays().get(r);
    Setting setting = checked.assessment().settings().get(r);
    Curve curve = setting.curve();
    Elements elements = relay.elements(setting);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", relay.name());
    data.put("ratio", ratio);
    data.put("pickup", relay.pickup(setting.plug()));
    data.put("dial", setting.dial());
    if (curve.isTable()) {
      data.put(
          "points",
          curve.points().stream()
              .map(at -> new double[] {at.current() * setting.plug(), at.seconds()})
              .toList());
    } else {
      data.put(
          "formula",
          new double[] {curve.a(), curve.p(), curve.b(), relayCase.rules().maxMultiple()});
    }
    data.put("delay", elements.addedDelay());
    data.put("highSet", new double[] {elements.highSetCurrent(), elements.highSetTime()});
    return data;
  }

  /** Each as the amperes at which it begins and ends, times {@code ratio}. */
  List<double[]> crossings(String primary, String backup, double ratio) {
    return crossings.getOrDefault(List.of(primary, backup), List.of()).stream()
        .map(crossing -> new double[] {crossing.from() * ratio, crossing.to() * ratio})
        .toList();
  }
}
