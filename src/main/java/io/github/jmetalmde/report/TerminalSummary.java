package io.github.jmetalmde.report;

import io.github.jmetalmde.report.Lead.Finding;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.tables.IndicatorTables;
import io.github.jmetalmde.study.tables.MeasureTables;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.util.ArrayList;
import java.util.List;

/** A study for the terminal. The conclusion comes last, where it stays on the screen. */
final class TerminalSummary {
  private static final Excerpt EXCERPT = new Excerpt(24, 50, 720);

  private TerminalSummary() {}

  static String of(StudyStatistics study) {
    List<String> parts = new ArrayList<>();
    parts.add(TerminalTable.paragraph(study.name() + ": " + StudyPage.extent(study)));
    if (study.measures().isPresent()) {
      Measures measures = study.measures().get();
      var tables = new MeasureTables(measures);
      parts.add(render(tables.errors()));
      parts.add(render(tables.evaluations()));
      if (!measures.withKnownOptimum().isEmpty()) {
        parts.add(render(tables.success()));
      }
      parts.add(render(tables.overall()));
    } else {
      for (Analysis analysis : study.analyses()) {
        parts.add(render(IndicatorTables.means(analysis.indicator())));
      }
    }
    for (Finding finding : Conclusion.of(study)) {
      parts.add(
          TerminalTable.paragraph(finding.headline()) + TerminalTable.paragraph(finding.grounds()));
    }
    return String.join("\n", parts);
  }

  /** Without deviations, which would double the width, and with a star for bold type. */
  private static String render(Table whole) {
    Table table = EXCERPT.of(whole);
    var plain = new Table(table.caption(), table.header());
    boolean starred = false;
    for (List<Cell> row : table.rows()) {
      plain.row(
          row.stream()
              .map(cell -> Cell.of((cell.tone() == Tone.BEST ? "*" : "") + cell.text()))
              .toList());
      starred |= row.stream().anyMatch(cell -> cell.tone() == Tone.BEST);
    }
    String note = (starred ? "* The best on that problem. " : "") + table.note();
    return TerminalTable.render(plain.note(note.strip()));
  }
}
