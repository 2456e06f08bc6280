package io.github.jmetalmde.report.relay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.docr.io.SettingsFiles;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.Crossing;
import io.github.jmetalmde.docr.solve.Infeasibility;
import io.github.jmetalmde.docr.solve.Violation;
import io.github.jmetalmde.report.TerminalTable;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code coordinate} or {@code check} found, in each form in which it is handed out. */
@Internal
public final class RelayReport {
  private static final String SETTINGS = "settings.csv";
  private static final String MARGINS = "margins.csv";
  private static final String VIOLATIONS = "violations.csv";
  private static final int TIGHTEST = 10;

  /** The page and the JSON list every crossing, so the warnings need not. */
  private static final int MOST_CROSSINGS_TOLD = 20;

  private final RelayCase relayCase;
  private final Verdict verdict;
  private final @Nullable Checked checked;
  private final List<String> reasons;
  private final List<String> ownWarnings;
  private final List<String> warnings;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final boolean isCheck;

  private RelayReport(
      RelayCase relayCase,
      Verdict verdict,
      @Nullable Checked checked,
      List<String> reasons,
      List<String> earlier,
      boolean isCheck) {
    this.relayCase = relayCase;
    this.verdict = verdict;
    this.checked = checked;
    this.reasons = reasons;
    this.isCheck = isCheck;
    ownWarnings =
        checked == null
            ? List.of()
            : checked.warnings(MOST_CROSSINGS_TOLD).stream()
                .filter(w -> !earlier.contains(w))
                .toList();
    warnings = Stream.concat(earlier.stream(), ownWarnings.stream()).toList();
    json.put("feasible", isFeasible());
    put(json, "objective", checked == null ? Double.NaN : checked.assessment().objective());
    OptionalDouble margin =
        checked == null ? OptionalDouble.empty() : checked.assessment().minMargin();
    put(json, "min_margin", Decimals.denoise(margin.orElse(Double.NaN)));
    put(
        json,
        "min_swept_margin",
        checked == null ? Double.NaN : Decimals.denoise(checked.leastMargin()));
    warnings.forEach(json.putArray("warnings")::add);
    ArrayNode crossings = json.putArray("crossings");
    if (checked != null) {
      checked.crossings().forEach(crossing -> put(crossings.addObject(), crossing));
    }
  }

  /** The report of a check. */
  public static RelayReport checked(
      OpenedCase opened, List<Setting> settings, List<String> warnings) {
    Checked checked = Checked.of(opened, settings);
    Assessment assessment = checked.assessment();
    List<String> messages = assessment.violations().stream().map(Violation::message).toList();
    var report =
        new RelayReport(
            opened.relayCase(), Verdict.checked(checked), checked, messages, warnings, true);
    ArrayNode violations = report.json.putArray("violations");
    for (Violation violation : assessment.violations()) {
      violations
          .addObject()
          .put("relay", violation.relay())
          .put("kind", Names.of(violation.kind()))
          .put("size", Decimals.denoise(violation.size()))
          .put("message", violation.message());
    }
    return report;
  }

  /**
   * The report of a case that is not proved infeasible. Its settings are checked once more, by the
   * code that {@code check} runs.
   *
   * @param algorithm what found the settings; empty for the exact solver
   */
  public static RelayReport solved(
      OpenedCase opened, Coordination result, String algorithm, List<String> warnings) {
    RelayCase relayCase = opened.relayCase();
    if (result.settings().isEmpty()) {
      Verdict verdict = Verdict.unsolved(result, algorithm);
      return new RelayReport(relayCase, verdict, null, List.of(), warnings, false).with(result);
    }
    Checked checked = Checked.of(opened, result.settings());
    if (!checked.assessment().isFeasible()) {
      throw new IllegalStateException(
          "The check refuses the result: " + checked.assessment().violations());
    }
    Verdict verdict = Verdict.solved(result, algorithm, checked);
    return new RelayReport(relayCase, verdict, checked, List.of(), warnings, false).with(result);
  }

  /** The report of an infeasible case. */
  public static RelayReport infeasible(
      OpenedCase opened, Coordination result, Infeasibility why, List<String> warnings) {
    var report =
        new RelayReport(
            opened.relayCase(), Verdict.infeasible(why), null, why.chain(), warnings, false);
    put(report.with(result).json, "max_cti", why.maxCti().orElse(Double.NaN));
    why.chain().forEach(report.json.putArray("explanation")::add);
    return report;
  }

  public boolean isFeasible() {
    return checked != null && checked.assessment().isFeasible();
  }

  /** The warnings that the settings themselves gave rise to, after those of the files. */
  public List<String> ownWarnings() {
    return ownWarnings;
  }

  /** One JSON object on one line. */
  public String json() {
    return json.toString();
  }

  public String terminal() {
    var text =
        new StringBuilder(
            TerminalTable.paragraph(relayCase.name() + ": " + RelayPage.size(relayCase)));
    text.append(TerminalTable.paragraph(verdict.headline() + " " + verdict.grounds()));
    text.append(reasons.isEmpty() ? "" : "\n");
    for (String reason : reasons) {
      text.append(TerminalTable.paragraph("- " + reason).stripTrailing().replace("\n", "\n  "));
      text.append('\n');
    }
    if (checked != null && !isCheck) {
      text.append('\n').append(TerminalTable.render(Tables.settings(checked)));
    }
    if (checked != null && !checked.assessment().margins().isEmpty()) {
      int most = isCheck ? Integer.MAX_VALUE : TIGHTEST;
      text.append('\n').append(TerminalTable.render(Tables.margins(checked.assessment(), most)));
      if (!checked.dips().isEmpty()) {
        text.append('\n').append(TerminalTable.render(Tables.dips(checked, most)));
      }
    }
    return text.toString();
  }

  /**
   * Writes report.html and, if there are settings, the tables beside it.
   *
   * @param inputs files that must not be replaced, since they may hold more than was read
   * @param notes is told of tables that an earlier run left, and of settings that were put aside
   */
  public void write(Path folder, List<Path> inputs, Consumer<String> notes) throws IOException {
    if (checked == null) {
      for (String name : List.of(SETTINGS, MARGINS, VIOLATIONS)) {
        if (Files.exists(folder.resolve(name))) {
          notes.accept(folder.resolve(name) + " is from an earlier run. It does not fit this one.");
        }
      }
    } else {
      Assessment assessment = checked.assessment();
      if (!isOneOf(folder.resolve(SETTINGS), inputs)) {
        keepOtherSettings(folder, SettingsFiles.settingsText(assessment), notes);
        SettingsFiles.writeSettings(folder.resolve(SETTINGS), assessment);
      }
      SettingsFiles.writeMargins(folder.resolve(MARGINS), assessment);
      if (isCheck || Files.exists(folder.resolve(VIOLATIONS))) {
        SettingsFiles.writeViolations(folder.resolve(VIOLATIONS), assessment);
      }
    }
    RelayPage.of(relayCase, verdict, reasons, checked, warnings)
        .write(folder.resolve("report.html"));
  }

  // They may be the ones in service, or proved ones that a check is about to replace.
  private static void keepOtherSettings(Path folder, String next, Consumer<String> notes)
      throws IOException {
    Path file = folder.resolve(SETTINGS);
    if (Files.isRegularFile(file)
        && !Arrays.equals(Files.readAllBytes(file), next.getBytes(StandardCharsets.UTF_8))) {
      int number = 1;
      while (Files.exists(folder.resolve("settings.old" + number + ".csv"))) {
        number++;
      }
      Path kept = Files.copy(file, folder.resolve("settings.old" + number + ".csv"));
      notes.accept(file + " held other settings. They are kept as " + kept.getFileName() + ".");
    }
  }

  private static boolean isOneOf(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.exists(file) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  private RelayReport with(Coordination result) {
    put(json, "lower_bound", result.lowerBound());
    put(json, "gap", result.gap());
    json.put("status", Names.of(result.status()));
    ArrayNode settings = json.putArray("settings");
    for (Setting setting : result.settings()) {
      Relay relay = relayCase.relays().get(settings.size());
      settings
          .addObject()
          .put("relay", relay.name())
          .put("tds", setting.dial())
          .put("ps", setting.plug())
          .put("curve", setting.curve().name())
          .put("pickup_a", Decimals.denoise(relay.pickup(setting.plug())));
    }
    return this;
  }

  private static void put(ObjectNode json, Crossing crossing) {
    json.put("where", Names.of(crossing.where()))
        .put("scenario", crossing.scenario())
        .put("primary", crossing.primary())
        .put("backup", crossing.backup());
    put(json, "current", Decimals.denoise(crossing.current()));
    put(json, "margin", Decimals.denoise(crossing.margin()));
    put(json, "from", Decimals.denoise(crossing.from()));
    put(json, "to", Decimals.denoise(crossing.to()));
    json.put("message", crossing.message());
  }

  private static void put(ObjectNode json, String key, double value) {
    if (Double.isFinite(value)) {
      json.put(key, value);
    } else {
      json.putNull(key);
    }
  }
}
