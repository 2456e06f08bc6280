package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Margin;
import io.github.jmetalmde.docr.solve.Violation;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads and writes settings, and writes what their check found. */
public final class SettingsFiles {
  private static final int TIME_PLACES = 9;

  private SettingsFiles() {}

  /**
   * Reads a table of {@code relay}, {@code tds}, {@code ps} and perhaps {@code curve}.
   *
   * @return one setting for each relay of the case, in their order
   * @throws BadInputException with every error in the file, a line each
   */
  public static List<Setting> read(Path file, RelayCase relayCase, Consumer<String> warnings) {
    var findings = new Findings(warnings);
    Sheet sheet = Sheet.read(file, "settings", CaseColumn.SETTINGS, findings);
    sheet.warnOfUnused();
    Map<String, Setting> settings = new HashMap<>();
    readRows(sheet, relayCase, settings, findings);
    findings.throwIfAny();
    return relayCase.relays().stream().map(relay -> settings.get(relay.name())).toList();
  }

  /** Writes the settings with every digit, so that reading them back gives the same check. */
  public static void writeSettings(Path file, Assessment assessment) throws IOException {
    AtomicFiles.write(file, settingsText(assessment));
  }

  /** What {@link #writeSettings} writes. */
  @Internal
  public static String settingsText(Assessment assessment) {
    var csv = new Csv("relay", "tds", "ps", "curve", "pickup_a");
    for (int r = 0; r < assessment.settings().size(); r++) {
      Relay relay = assessment.relayCase().relays().get(r);
      Setting setting = assessment.settings().get(r);
      csv.row(
          relay.name(),
          Decimals.exact(setting.dial()),
          Decimals.exact(setting.plug()),
          setting.curve().name(),
          Decimals.exact(Decimals.denoise(setting.plug() * relay.ctRatio())));
    }
    return csv.toString();
  }

  /** Writes every pair, the worst first. A time is empty where its relay does not pick up. */
  public static void writeMargins(Path file, Assessment assessment) throws IOException {
    var csv =
        new Csv(
            "scenario",
            "fault",
            "primary",
            "backup",
            "primary_current",
            "backup_current",
            "primary_time",
            "backup_time",
            "margin",
            "cti",
            "shortfall",
            "status");
    for (Margin margin : assessment.margins()) {
      csv.row(
          margin.fault().scenario(),
          margin.fault().name(),
          margin.fault().primary(),
          margin.backup().relay(),
          Decimals.exact(margin.fault().current()),
          Decimals.exact(margin.backup().current()),
          seconds(margin.primaryTime()),
          seconds(margin.backupTime()),
          seconds(margin.seconds()),
          margin.cti(),
          seconds(margin.shortfall()),
          Names.of(margin.status()));
    }
    csv.write(file);
  }

  /** Writes every limit that is broken; only the header if there is none. */
  public static void writeViolations(Path file, Assessment assessment) throws IOException {
    var csv = new Csv("relay", "kind", "size", "message");
    for (Violation violation : assessment.violations()) {
      csv.row(
          violation.relay(),
          Names.of(violation.kind()),
          Decimals.denoise(violation.size()),
          violation.message());
    }
    csv.write(file);
  }

  private static double seconds(double value) {
    return Double.isFinite(value)
        ? Decimals.round(value, TIME_PLACES, RoundingMode.HALF_EVEN)
        : Double.NaN;
  }

  private static void readRows(
      Sheet sheet, RelayCase relayCase, Map<String, Setting> into, Findings findings) {
    List.of(CaseColumn.RELAY, CaseColumn.TDS, CaseColumn.PS).forEach(sheet::require);
    Map<String, Relay> relays = new LinkedHashMap<>();
    relayCase.relays().forEach(relay -> relays.put(relay.name(), relay));
    List<Curve> curves =
        Stream.concat(
                relays.values().stream().flatMap(relay -> relay.curves().stream()),
                Curve.STANDARD.stream())
            .distinct()
            .toList();
    Map<String, Long> rows = new HashMap<>();
    for (Line line : sheet.lines()) {
      Optional<Relay> relay = relay(line, relays, rows);
      Optional<Double> dial = line.required(CaseColumn.TDS, Amounts::number);
      Optional<Double> plug = line.required(CaseColumn.PS, Amounts::positive);
      Optional<Curve> curve = relay.flatMap(known -> curve(line, known, curves));
      if (relay.isPresent() && dial.isPresent() && plug.isPresent() && curve.isPresent()) {
        into.put(relay.get().name(), new Setting(dial.get(), plug.get(), curve.get()));
        warnOfOtherPickup(line, plug.get() * relay.get().ctRatio());
      }
    }
    for (String name : relays.keySet()) {
      if (sheet.has(CaseColumn.RELAY) && !rows.containsKey(name)) {
        findings.error(sheet.source(), "relay " + quote(name) + " has no row.");
      }
    }
  }

  // Someone who edits the pickup and not the plug expects the check to follow.
  private static void warnOfOtherPickup(Line line, double amperes) {
    String text = line.get(CaseColumn.PICKUP).map(Cell::text).orElse("");
    double[] readings =
        Stream.of(
                text.replace(',', '.'),
                text.replace(",", ""),
                text.replace(".", "").replace(',', '.'))
            .mapToDouble(reading -> NumberUtils.toDouble(reading, Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    if (readings.length > 0
        && Arrays.stream(readings).noneMatch(reading -> Math.abs(reading - amperes) <= 0.5)) {
      line.findings()
          .warn(
              "%s: %s is not ps times the CT ratio, %s A. The check goes by ps."
                  .formatted(
                      line.where(CaseColumn.PICKUP),
                      text,
                      Decimals.exact(Decimals.denoise(amperes))));
    }
  }

  private static Optional<Relay> relay(
      Line line, Map<String, Relay> relays, Map<String, Long> rows) {
    return line.required(
        CaseColumn.RELAY,
        value -> {
          String name = value.name();
          Relay relay = relays.get(name);
          if (relay == null) {
            String hint = line.findings().suggestion(name, relays.keySet());
            throw new BadInputException(quote(name) + " is not a relay of the case." + hint);
          }
          Long earlier = rows.putIfAbsent(name, line.number());
          if (earlier != null) {
            throw new BadInputException(quote(name) + " is in row " + earlier + " too.");
          }
          return relay;
        });
  }

  private static Optional<Curve> curve(Line line, Relay relay, List<Curve> curves) {
    if (line.get(CaseColumn.CURVE).isEmpty() && relay.curves().size() == 1) {
      return Optional.of(relay.curves().get(0));
    }
    return line.required(CaseColumn.CURVE, value -> RelayRows.curve(value.text(), curves));
  }
}
