package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.report.page.Page;
import io.github.jmetalmde.report.printed.Comparison.Judged;
import io.github.jmetalmde.report.printed.PrintedTable.Row;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Printed and measured figures together: as a section of the report, and as a file. */
@Internal
public final class SideBySide {
  private static final int LEAST_DIGITS = 3;
  private static final int MOST_DIGITS = 7;

  private final List<String> algorithms;
  private final List<Comparison> comparisons;

  SideBySide(List<String> algorithms, List<Comparison> comparisons) {
    this.algorithms = algorithms;
    this.comparisons = comparisons;
  }

  /** Adds the section; {@code shorten} cuts a table that is too large for a page. */
  public void addTo(Page page, UnaryOperator<Table> shorten) {
    page.section("Printed and measured");
    page.paragraph(Agreement.RULE);
    page.table(shorten.apply(counts()));
    page.paragraph("Each cell has the measured figure and its verdict, above the printed figure.");
    comparisons.forEach(comparison -> page.foldedTable(shorten.apply(cells(comparison))));
  }

  /** One row for each printed cell. */
  public Csv csv() {
    var csv =
        new Csv(
            "table",
            "measure",
            "problem",
            "algorithm",
            "printed",
            "measured",
            "standard_error",
            "verdict");
    for (Comparison comparison : comparisons) {
      for (Judged cell : comparison.cells()) {
        csv.row(
            comparison.table().name(),
            comparison.table().measure().key(),
            cell.problem(),
            cell.algorithm(),
            cell.printed().value(),
            cell.measured(),
            cell.standardError(),
            cell.verdict().words());
      }
    }
    return csv;
  }

  private Table counts() {
    List<Agreement> verdicts = Arrays.asList(Agreement.values());
    var counts =
        new Table("Cells by verdict", headed("Table", verdicts.stream().map(Agreement::words)));
    for (Comparison comparison : comparisons) {
      Stream<String> numbers = verdicts.stream().map(verdict -> count(comparison, verdict));
      counts.row(headed(caption(comparison), numbers).toArray(String[]::new));
    }
    return counts;
  }

  private static String count(Comparison comparison, Agreement verdict) {
    return Long.toString(comparison.cells().stream().filter(c -> c.verdict() == verdict).count());
  }

  private Table cells(Comparison comparison) {
    Map<List<String>, Cell> shown = new HashMap<>();
    for (Judged cell : comparison.cells()) {
      shown.put(
          List.of(cell.problem(), cell.algorithm()), shown(cell, comparison.table().measure()));
    }
    var table = new Table(caption(comparison), headed("Problem", algorithms.stream()));
    for (Row row : comparison.table().rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.problem())));
      for (String algorithm : algorithms) {
        cells.add(shown.getOrDefault(List.of(row.problem(), algorithm), Cell.of("")));
      }
      table.row(cells);
    }
    return table;
  }

  private static Cell shown(Judged cell, Quantity measure) {
    Agreement verdict = cell.verdict();
    String printed = cell.printed().text();
    // Objectives differ far from their first digit, so they get as many as were printed.
    int digits =
        measure.isObjective() && !Double.isNaN(cell.printed().value())
            ? Math.max(LEAST_DIGITS, Math.min(MOST_DIGITS, new BigDecimal(printed).precision()))
            : LEAST_DIGITS;
    String measured = Numbers.significant(cell.measured(), digits);
    String text = verdict == Agreement.NOT_RUN ? verdict.words() : measured + " " + verdict.words();
    return new Cell(text, "printed " + printed, verdict.tone());
  }

  private static String caption(Comparison comparison) {
    return comparison.table().name() + ": " + comparison.table().measure().caption();
  }

  private static List<String> headed(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
