package io.github.jmetalmde.report.relay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.docr.io.SettingsFiles;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Coordination;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code coordinate} or {@code check} found, in each form in which it is handed out. */
@Internal
public final class RelayReport {
  private static final String SETTINGS = "settings.csv";
  private static final String MARGINS = "margins.csv";
  private static final String VIOLATIONS = "violations.csv";
  private static final int TIGHTEST = 10;

  private final RelayCase relayCase;
  private final Verdict verdict;
  private final @Nullable Assessment assessment;
  private final List<String> reasons;
  private final List<String> warnings;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final boolean isCheck;

  private RelayReport(
      RelayCase relayCase,
      Verdict verdict,
      @Nullable Assessment assessment,
      List<String> reasons,
      List<String> warnings,
      boolean isCheck) {
    this.relayCase = relayCase;
    this.verdict = verdict;
    this.assessment = assessment;
    this.reasons = reasons;
    this.warnings = List.copyOf(warnings);
    this.isCheck = isCheck;
    json.put("feasible", isFeasible());
    put("objective", assessment == null ? Double.NaN : assessment.objective());
    double margin = assessment == null ? Double.NaN : assessment.minMargin().orElse(Double.NaN);
    put("min_margin", Decimals.denoise(margin));
    warnings.forEach(json.putArray("warnings")::add);
  }

  /** The report of a check. */
  public static RelayReport of(Assessment assessment, List<String> warnings) {
    List<String> messages = assessment.violations().stream().map(Violation::message).toList();
    Verdict verdict = Verdict.checked(assessment);
    var report =
        new RelayReport(assessment.relayCase(), verdict, assessment, messages, warnings, true);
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
  public static RelayReport of(
      RelayCase relayCase, Coordination result, String algorithm, List<String> warnings) {
    if (result.settings().isEmpty()) {
      Verdict verdict = Verdict.unsolved(result, algorithm);
      return new RelayReport(relayCase, verdict, null, List.of(), warnings, false).with(result);
    }
    Assessment checked = Assessment.of(relayCase, result.settings());
    if (!checked.isFeasible()) {
      throw new IllegalStateException("The check refuses the result: " + checked.violations());
    }
    Verdict verdict = Verdict.solved(result, algorithm);
    return new RelayReport(relayCase, verdict, checked, List.of(), warnings, false).with(result);
  }

  /** The report of an infeasible case. */
  public static RelayReport of(
      RelayCase relayCase, Coordination result, Infeasibility why, List<String> warnings) {
    var report =
        new RelayReport(relayCase, Verdict.infeasible(why), null, why.chain(), warnings, false);
    report.with(result).put("max_cti", why.maxCti().orElse(Double.NaN));
    why.chain().forEach(report.json.putArray("explanation")::add);
    return report;
  }

  public boolean isFeasible() {
    return assessment != null && assessment.isFeasible();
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
    if (assessment != null && !isCheck) {
      text.append('\n').append(TerminalTable.render(Tables.settings(assessment)));
    }
    if (assessment != null && !assessment.margins().isEmpty()) {
      int most = isCheck ? Integer.MAX_VALUE : TIGHTEST;
      text.append('\n').append(TerminalTable.render(Tables.margins(assessment, most)));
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
    if (assessment == null) {
      for (String name : List.of(SETTINGS, MARGINS, VIOLATIONS)) {
        if (Files.exists(folder.resolve(name))) {
          notes.accept(folder.resolve(name) + " is from an earlier run. It does not fit this one.");
        }
      }
    } else {
      if (!isOneOf(folder.resolve(SETTINGS), inputs)) {
        keepOtherSettings(folder, SettingsFiles.settingsText(assessment), notes);
        SettingsFiles.writeSettings(folder.resolve(SETTINGS), assessment);
      }
      SettingsFiles.writeMargins(folder.resolve(MARGINS), assessment);
      if (isCheck || Files.exists(folder.resolve(VIOLATIONS))) {
        SettingsFiles.writeViolations(folder.resolve(VIOLATIONS), assessment);
      }
    }
    RelayPage.of(relayCase, verdict, reasons, assessment, warnings)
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
    put("lower_bound", result.lowerBound());
    put("gap", result.gap());
    json.put("status", Names.of(result.status()));
    ArrayNode settings = json.putArray("settings");
    for (Setting setting : result.settings()) {
      String relay = relayCase.relays().get(settings.size()).name();
      settings
          .addObject()
          .put("relay", relay)
          .put("tds", setting.dial())
          .put("ps", setting.plug())
          .put("curve", setting.curve().name());
    }
    return this;
  }

  private void put(String key, double value) {
    if (Double.isFinite(value)) {
      json.put(key, value);
    } else {
      json.putNull(key);
    }
  }
}
