package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Elements;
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
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Sheet;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads and writes settings, and writes what their check found. */
public final class SettingsFiles {
  private static final int TIME_PLACES = 9;
  private static final List<String> COLUMNS =
      List.of(
          "relay", "tds", "ps", "curve", "pickup_a", "high_set_a", "high_set_time", "added_delay");

  /** How many of them are written where no relay has a high-set or an added delay. */
  private static final int PLAIN_COLUMNS = 5;

  private SettingsFiles() {}

  /**
   * Reads a table of {@code relay}, {@code tds}, {@code ps} or {@code pickup_a}, and perhaps {@code
   * curve}, a high-set and an added delay.
   *
   * @return one setting for each relay of the case, in their order
   * @throws BadInputException with every error in the file, a line each
   */
  public static List<Setting> read(Path file, RelayCase relayCase, Consumer<String> warnings) {
    return read(file, OpenedCase.of(relayCase), warnings);
  }

  /** The same, for a case whose CT ratings are known, so that plugs may be in per cent. */
  @Internal
  public static List<Setting> read(Path file, OpenedCase opened, Consumer<String> warnings) {
    var findings = new Findings(warnings);
    Sheet sheet = Sheet.read(file, "settings", CaseColumn.SETTINGS, findings);
    UnusedColumns.review(sheet, CaseColumn.SETTINGS, findings);
    return new SettingRows(sheet, opened, findings).read();
  }

  /** Writes the settings with every digit, so that reading them back gives the same check. */
  public static void writeSettings(Path file, Assessment assessment) throws IOException {
    AtomicFiles.write(file, settingsText(assessment));
  }

  /** What {@link #writeSettings} writes. */
  @Internal
  public static String settingsText(Assessment assessment) {
    List<Relay> relays = assessment.relayCase().relays();
    List<Setting> settings = assessment.settings();
    boolean plain =
        IntStream.range(0, relays.size())
            .allMatch(
                r ->
                    relays.get(r).elements().equals(Elements.NONE)
                        && settings.get(r).elements() == null);
    int width = plain ? PLAIN_COLUMNS : COLUMNS.size();
    var csv = new Csv(COLUMNS.subList(0, width).toArray(String[]::new));
    for (int r = 0; r < relays.size(); r++) {
      Relay relay = relays.get(r);
      Setting setting = settings.get(r);
      Elements elements = relay.elements(setting);
      Object[] cells = {
        relay.name(),
        exact(setting.dial()),
        exact(setting.plug()),
        setting.curve().name(),
        exact(Decimals.denoise(relay.pickup(setting.plug()))),
        elements.hasHighSet() ? exact(elements.highSetCurrent()) : "off",
        elements.hasHighSet() ? exact(elements.highSetTime()) : "",
        exact(elements.addedDelay())
      };
      csv.row(Arrays.copyOf(cells, width));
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
          exact(margin.fault().current()),
          exact(margin.backup().current()),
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
}
