package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A directional over-current relay and what can be set on it.
 *
 * @param name how faults refer to it
 * @param ctRatio primary amperes for each unit of plug setting
 * @param dial the time dial settings (TDS) that it accepts
 * @param plug the plug settings (PS) that it accepts; it picks up above PS · {@code ctRatio}
 * @param curves the curves to choose from
 * @param loadCurrent the highest load that it carries, in amperes, or 0 if that sets no limit
 * @param elements its high-set and added delay
 * @param rideThrough a start or an inrush, before whose end it must not trip; or null
 */
public record Relay(
    String name,
    double ctRatio,
    SettingRange dial,
    SettingRange plug,
    List<Curve> curves,
    double loadCurrent,
    Elements elements,
    @Nullable TimePoint rideThrough)
    implements Serializable {
  private static final SettingRange ONE = SettingRange.listed(1);

  public Relay {
    Require.positive("ct_ratio", ctRatio);
    Require.nonNegative("load_current", loadCurrent);
    curves = curves.stream().distinct().toList();
    if (curves.isEmpty()) {
      throw new BadInputException("Relay " + name + " needs a curve.");
    }
    if (curves.stream().anyMatch(Curve::isTable)
        && !(curves.size() == 1 && ctRatio == 1 && dial.equals(ONE) && plug.equals(ONE))) {
      throw new BadInputException(
          "Relay "
              + name
              + " has a table of points, so it has no other curve, and its ct_ratio, TDS and PS are 1.");
    }
  }

  /** A relay with nothing beside its curves. */
  public Relay(
      String name,
      double ctRatio,
      SettingRange dial,
      SettingRange plug,
      List<Curve> curves,
      double loadCurrent) {
    this(name, ctRatio, dial, plug, curves, loadCurrent, Elements.NONE, null);
  }

  /** A relay with one curve and no load limit. */
  public Relay(String name, double ctRatio, SettingRange dial, SettingRange plug, Curve curve) {
    this(name, ctRatio, dial, plug, List.of(curve), 0);
  }

  /** A fuse, or another device with nothing to set. Its dial and plug are both 1. */
  public static Relay fixed(String name, Curve table) {
    return new Relay(name, 1, ONE, ONE, table);
  }

  public Relay withElements(Elements other) {
    return new Relay(name, ctRatio, dial, plug, curves, loadCurrent, other, rideThrough);
  }

  public Relay withRideThrough(TimePoint point) {
    return new Relay(name, ctRatio, dial, plug, curves, loadCurrent, elements, point);
  }

  /** Whether its curve is a table of points. */
  public boolean isFixed() {
    return curves.get(0).isTable();
  }

  /** The primary amperes at which its curve begins, with that plug setting. */
  public double pickup(double plugSetting) {
    return plugSetting * ctRatio * curves.get(0).threshold();
  }

  /** The elements that {@code setting} gives it, or else its own. */
  public Elements elements(Setting setting) {
    return Objects.requireNonNullElse(setting.elements(), elements);
  }
}
