package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.List;

/**
 * A directional over-current relay and what can be set on it.
 *
 * @param name how faults refer to it
 * @param ctRatio primary amperes for each unit of plug setting
 * @param dial the time dial settings (TDS) that it accepts
 * @param plug the plug settings (PS) that it accepts; it picks up above PS · {@code ctRatio}
 * @param curves the curves to choose from
 * @param loadCurrent the highest load that it carries, in amperes, or 0 if that sets no limit
 */
public record Relay(
    String name,
    double ctRatio,
    SettingRange dial,
    SettingRange plug,
    List<Curve> curves,
    double loadCurrent)
    implements Serializable {
  public Relay {
    Require.positive("ct_ratio", ctRatio);
    Require.nonNegative("load_current", loadCurrent);
    curves = curves.stream().distinct().toList();
    if (curves.isEmpty()) {
      throw new BadInputException("Relay " + name + " needs a curve.");
    }
  }

  /** A relay with one curve and no load limit. */
  public Relay(String name, double ctRatio, SettingRange dial, SettingRange plug, Curve curve) {
    this(name, ctRatio, dial, plug, List.of(curve), 0);
  }
}
