package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.input.SummaryRows.Row;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.TextFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Reads a Lab {@code QualityIndicatorSummary.csv}, which does not say which way is better. */
@Internal
public final class SummaryFile {
  private static final int MOST_BYTES = 32 << 20;
  private static final List<String> MAXIMIZED = List.of("HV", "Hypervolume", "SC");
  private static final List<String> MINIMIZED =
      List.of(
          "EP",
          "ER",
          "GD",
          "GSPREAD",
          "IGD",
          "IGD+",
          "NHV",
          "SP",
          "SPREAD",
          Indicator.ERROR,
          Indicator.EVALUATIONS,
          Indicator.FAILURE);

  private SummaryFile() {}

  public static StudyStatistics read(Path file, Collection<String> maximize) {
    var values = new IndicatorValues();
    SummaryRows table = SummaryRows.parse(file, TextFiles.read(file, MOST_BYTES, values::warn));
    Optional<DecimalMark> mark = decimalMark(table);
    Map<Map.Entry<String, IndicatorValues.Run>, Long> lines = new HashMap<>();
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Row row : table.rows()) {
      String indicator = spellings.computeIfAbsent(row.indicator(), first -> first);
      var run = new IndicatorValues.Run(row.algorithm(), row.problem(), row.run());
      Long earlier = lines.put(Map.entry(indicator, run), row.line());
      if (earlier != null) {
        throw refusal(
            file,
            row,
            "run "
                + row.run()
                + " of "
                + row.algorithm()
                + " on "
                + row.problem()
                + " already has a value of "
                + row.indicator()
                + ", in line "
                + earlier
                + ".");
      }
      values.add(indicator, run, value(file, row, mark));
    }
    return values.analyse(studyName(file), file.toString(), maximized(values, maximize)::contains);
  }

  /** Empty if the file leaves it open. */
  private static Optional<DecimalMark> decimalMark(SummaryRows table) {
    return Stream.of(DecimalMark.values())
        .filter(mark -> table.rows().stream().map(Row::value).anyMatch(mark::isProvedBy))
        .findFirst()
        .or(() -> table.delimiter() == ',' ? Optional.of(DecimalMark.POINT) : Optional.empty());
  }

  private static double value(Path file, Row row, Optional<DecimalMark> mark) {
    String quoted = "\"" + row.value() + "\"";
    if (mark.isEmpty()
        && Stream.of(DecimalMark.values()).anyMatch(m -> m.isAmbiguous(row.value()))) {
      throw refusal(
          file,
          row,
          quoted
              + " may have decimals or thousands. Save the file with commas between cells,"
              + " decimal points and no thousands separator.");
    }
    return mark.orElse(DecimalMark.POINT)
        .parse(row.value())
        .orElseThrow(
            () ->
                refusal(
                    file,
                    row,
                    "IndicatorValue "
                        + quoted
                        + " is not a number like "
                        + (mark.equals(Optional.of(DecimalMark.COMMA)) ? "1234,5" : "1234.5")
                        + ". Write NaN for a failed run."));
  }

  private static Set<String> maximized(IndicatorValues values, Collection<String> asked) {
    Set<String> present = values.indicators();
    Set<String> maximized = new HashSet<>();
    for (String name : asked) {
      maximized.add(present.contains(name) ? name : Names.require("indicator", name, present));
    }
    for (String name : present) {
      if (Names.find(name, MAXIMIZED).isPresent()) {
        maximized.add(name);
      } else if (!maximized.contains(name) && Names.find(name, MINIMIZED).isEmpty()) {
        values.warn(
            name
                + " is not one of jMetal's indicators, so lower is taken as better."
                + " If higher is, name it with --maximize.");
      }
    }
    return maximized;
  }

  // Lab names the folder after the experiment, and gives every summary the same name.
  private static String studyName(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    boolean usual = whole.endsWith(StudyStatistics.SUMMARY_FILE) && whole.getNameCount() > 1;
    return usual
        ? whole.getName(whole.getNameCount() - 2).toString()
        : FilenameUtils.getBaseName(whole.toString());
  }

  private static BadInputException refusal(Path file, Row row, String reason) {
    return new BadInputException(file + ", line " + row.line() + ": " + reason);
  }
}
