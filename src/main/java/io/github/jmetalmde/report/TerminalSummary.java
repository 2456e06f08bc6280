package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Finding;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.stats.SuiteShares;
import io.github.jmetalmde.study.tables.IndicatorTables;
import io.github.jmetalmde.study.tables.MeasureTables;
import io.github.jmetalmde.study.tables.SignedRankTables;
import io.github.jmetalmde.study.tables.SuiteTables;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A study for the terminal. The conclusion comes last, where it stays on the screen. */
final class TerminalSummary {
  private static final Excerpt EXCERPT = new Excerpt(24, 50, 720);

  /** About two screens. */
  private static final int MOST_LINES = 70;

  private TerminalSummary() {}

  /** Takes the tables in order of importance while they fit, and the first ones in any case. */
  static String of(StudyStatistics study, Path page) {
    List<String> ending = new ArrayList<>(List.of("Report: " + page + "\n"));
    for (Finding finding : Conclusion.of(study)) {
      ending.add(
          TerminalTable.paragraph(finding.headline()) + TerminalTable.paragraph(finding.grounds()));
    }
    List<String> parts =
        new ArrayList<>(
            List.of(
                TerminalTable.paragraph(study.name() + ": " + StudyPage.extent(study))
                    + TerminalTable.paragraph(String.join(" ", study.notes()))));
    for (SuiteShares shares : study.suites()) {
      if (shares.isCustomary()) {
        parts.add(render(SuiteTables.overall(shares), ""));
        parts.add(render(SuiteTables.byGroup(shares), ""));
      }
    }
    List<String> leftOut = new ArrayList<>();
    for (Table table : tables(study)) {
      String text = render(table, "* The best on that problem. ");
      if (parts.size() == 1 || lines(parts) + lines(List.of(text)) + lines(ending) <= MOST_LINES) {
        parts.add(text);
      } else {
        leftOut.add(
            study.measures().isEmpty() ? table.caption() : table.caption().split("[:,]", 2)[0]);
      }
    }
    if (!leftOut.isEmpty()) {
      ending.set(
          0,
          TerminalTable.paragraph("Only in the report: " + String.join("; ", leftOut) + ".")
              + ending.get(0));
    }
    parts.addAll(ending);
    return String.join("\n", parts);
  }

  private static List<Table> tables(StudyStatistics study) {
    if (study.measures().isEmpty()) {
      return Stream.of(
              study.analyses().stream().map(IndicatorTables::ranks),
              study.analyses().stream()
                  .map(analysis -> IndicatorTables.means(analysis.indicator())),
              study.analyses().stream()
                  .filter(analysis -> analysis.signedRanks().tooLittleData().isEmpty())
                  .map(SignedRankTables::table))
          .flatMap(tables -> tables)
          .toList();
    }
    Measures measures = study.measures().get();
    var tables = new MeasureTables(measures);
    return measures.withKnownOptimum().isEmpty()
        ? List.of(tables.overall(), tables.errors(), tables.evaluations())
        : List.of(tables.overall(), tables.errors(), tables.evaluations(), tables.success());
  }

  private static long lines(List<String> parts) {
    return parts.stream().mapToLong(part -> part.lines().count() + 1).sum();
  }

  /** Without deviations, which would double the width, and with a star for bold type. */
  private static String render(Table whole, String ofStar) {
    Table table = EXCERPT.of(whole);
    var plain = new Table(table.caption(), table.header()).textColumns(table.textColumns());
    boolean starred = false;
    for (List<Cell> row : table.rows()) {
      plain.row(
          row.stream()
              .map(cell -> Cell.of((cell.tone() == Tone.BEST ? "*" : "") + cell.text()))
              .toList());
      starred |= row.stream().anyMatch(cell -> cell.tone() == Tone.BEST);
    }
    String note = (starred ? ofStar : "") + table.note();
    return TerminalTable.render(plain.note(note.strip()));
  }
}
