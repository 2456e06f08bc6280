package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.docr.model.Decimals.exact;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a table of settings for a case. */
final class SettingRows {
  /** A pickup that is this near an accepted plug is that plug, whatever the division left. */
  private static final double ROUNDING = 1e-9;

  private final Sheet sheet;
  private final OpenedCase opened;
  private final Findings findings;
  private final CurveNames curves;
  private final Map<String, Relay> relays = new LinkedHashMap<>();
  private final Map<String, Long> rows = new HashMap<>();

  SettingRows(Sheet sheet, OpenedCase opened, Findings findings) {
    this.sheet = sheet;
    this.opened = opened;
    this.findings = findings;
    opened.relayCase().relays().forEach(relay -> relays.put(relay.name(), relay));
    Stream<Curve> offered = relays.values().stream().flatMap(relay -> relay.curves().stream());
    curves =
        new CurveNames(
            Stream.concat(offered, Curve.STANDARD.stream()).distinct().toList(), findings);
  }

  /** One setting for each relay of the case, in their order. */
  List<Setting> read() {
    sheet.require(CaseColumn.RELAY);
    sheet.require(CaseColumn.TDS);
    if (!sheet.has(CaseColumn.PICKUP)) {
      sheet.require(CaseColumn.PS);
    }
    Map<String, Setting> settings = new HashMap<>();
    for (Line line : sheet.lines()) {
      Optional<Relay> relay = line.required(CaseColumn.RELAY, cell -> relay(cell.name(), line));
      if (relay.isPresent()) {
        setting(line, relay.get()).ifPresent(setting -> settings.put(relay.get().name(), setting));
        compareWithCase(line, relay.get());
      } else {
        line.optional(CaseColumn.TDS, Amounts::number);
        line.optional(CaseColumn.PS, Amounts::positive);
      }
    }
    for (Relay relay : relays.values()) {
      if (relay.isFixed()) {
        settings.putIfAbsent(relay.name(), new Setting(1, 1, relay.curves().get(0)));
      } else if (sheet.has(CaseColumn.RELAY) && !rows.containsKey(relay.name())) {
        findings.error(sheet.source(), "relay " + quote(relay.name()) + " has no row.");
      }
    }
    findings.throwIfAny();
    return relays.keySet().stream().map(settings::get).toList();
  }

  private Relay relay(String name, Line line) {
    Relay relay = relays.get(name);
    if (relay == null) {
      String hint = findings.suggestion(name, relays.keySet());
      throw new BadInputException(quote(name) + " is not a relay of the case." + hint);
    }
    Long earlier = rows.putIfAbsent(name, line.number());
    if (earlier != null) {
      throw new BadInputException(quote(name) + " is in row " + earlier + " too.");
    }
    return relay;
  }

  private Optional<Setting> setting(Line line, Relay relay) {
    Optional<Double> dial =
        relay.isFixed() && line.get(CaseColumn.TDS).isEmpty()
            ? Optional.of(1.0)
            : line.required(CaseColumn.TDS, Amounts::number);
    Optional<Double> plug = plug(line, relay);
    Optional<Curve> curve = curve(line, relay);
    if (dial.isEmpty() || plug.isEmpty() || curve.isEmpty()) {
      return Optional.empty();
    }
    Elements elements = elements(line, relay, relay.pickup(plug.get()));
    boolean asInCase = elements.equals(relay.elements());
    return Optional.of(
        new Setting(dial.get(), plug.get(), curve.get(), asInCase ? null : elements));
  }

  private Optional<Double> plug(Line line, Relay relay) {
    Ct ct = opened.ct(relay);
    boolean hasPlug = line.get(CaseColumn.PS).isPresent();
    boolean hasPickup = line.get(CaseColumn.PICKUP).isPresent();
    if (relay.isFixed() && !hasPlug && !hasPickup) {
      return Optional.of(1.0);
    }
    if (!hasPlug && (hasPickup || !sheet.has(CaseColumn.PS))) {
      return line.required(
          CaseColumn.PICKUP, cell -> snapped(relay, ct.pickup(cell) / relay.pickup(1)));
    }
    Optional<Double> plug = line.required(CaseColumn.PS, cell -> Amounts.aboveZero(ct.plug(cell)));
    plug.ifPresent(value -> compareWithPickup(line, relay, value));
    return plug;
  }

  private static double snapped(Relay relay, double plug) {
    double nearest = relay.plug().nearest(Decimals.denoise(plug));
    return Math.abs(nearest - plug) <= ROUNDING * plug ? nearest : plug;
  }

  // Someone who edits the pickup and not the plug expects the check to follow.
  private void compareWithPickup(Line line, Relay relay, double plug) {
    Ct ct = opened.ct(relay);
    double amperes = relay.pickup(plug);
    Optional<Double> stated = line.get(CaseColumn.PICKUP).flatMap(Amounts::ifNumber);
    boolean agrees = stated.filter(value -> Math.abs(value - amperes) <= 0.5).isPresent();
    if (!ct.exists() && !relay.isFixed() && !agrees) {
      findings.error(
          line.where(CaseColumn.PS),
          "the case gives relay %s no ct_ratio, so a plug says nothing. Give pickup_a alone, or the ratio."
              .formatted(quote(relay.name())));
    } else if (stated.isPresent() && !agrees) {
      findings.warn(
          "%s: %s is not ps times the CT ratio, %s A. The check goes by ps."
              .formatted(
                  line.where(CaseColumn.PICKUP),
                  line.text(CaseColumn.PICKUP),
                  exact(Decimals.denoise(amperes))));
    } else if (relay.plug().equals(Ranges.ANY) && !agrees) {
      ct.warnIfImplausible(plug, line.where(CaseColumn.PS), findings);
    }
  }

  private Optional<Curve> curve(Line line, Relay relay) {
    // A relay without ranges has no choice to make, only the default that its settings may replace.
    boolean hasDefault = relay.curves().size() == 1 || isOpen(relay);
    if (line.get(CaseColumn.CURVE).isEmpty() && hasDefault) {
      return Optional.of(relay.curves().get(0));
    }
    return line.required(
        CaseColumn.CURVE,
        cell -> {
          Curve curve = curves.one(cell, isOpen(relay) ? List.of() : relay.curves());
          if ((curve.isTable() || relay.isFixed()) && !relay.curves().contains(curve)) {
            throw new BadInputException(
                "a fixed device and its table of points are given by the case. Change them there.");
          }
          return curve;
        });
  }

  private static boolean isOpen(Relay relay) {
    return relay.dial().equals(Ranges.ANY) && relay.curves().containsAll(Curve.STANDARD);
  }

  private Elements elements(Line line, Relay relay, double pickup) {
    Elements own = relay.elements();
    Elements read = DeviceFields.elements(fields(line), own, pickup);
    if (!own.equals(Elements.NONE) && !read.equals(own)) {
      findings.warn(
          "%s: the high-set or the added delay is not that of the case. The check goes by this row."
              .formatted(line.where()));
    }
    if (own.hasHighSet()
        && sheet.has(CaseColumn.HIGH_SET_A)
        && line.text(CaseColumn.HIGH_SET_A).isEmpty()) {
      findings.warn(
          "%s is empty, so the case's high-set of %s A is taken. Write off if there is none."
              .formatted(line.where(CaseColumn.HIGH_SET_A), brief(own.highSetCurrent())));
    }
    return read;
  }

  // These describe the relay rather than set it, and a check against other values would mislead.
  private void compareWithCase(Line line, Relay relay) {
    line.optional(CaseColumn.CT_RATIO, Ct::of)
        .filter(ct -> !ct.hasRatio(relay.ctRatio()))
        .filter(ct -> opened.ct(relay).exists() || line.get(CaseColumn.PICKUP).isEmpty())
        .ifPresent(
            ct ->
                findings.error(
                    line.where(CaseColumn.CT_RATIO),
                    "it is %s here, but %s in the case.".formatted(ct, opened.ct(relay))));
    if (DeviceFields.rideThrough(fields(line))
        .filter(at -> !at.equals(relay.rideThrough()))
        .isPresent()) {
      findings.error(
          line.where(CaseColumn.RIDE_THROUGH_CURRENT),
          "the case does not have this ride-through point. Give it in the relays table.");
    }
  }

  private RelayFields fields(Line line) {
    return new RelayFields(Optional.of(line), column -> Optional.empty(), findings);
  }
}
