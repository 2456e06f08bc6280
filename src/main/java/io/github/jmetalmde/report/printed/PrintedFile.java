package io.github.jmetalmde.report.printed;

import static io.github.jmetalmde.table.Quantity.TEXT;
import static io.github.jmetalmde.table.Quantity.measuredIn;

import io.github.jmetalmde.report.printed.PrintedTable.Row;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a table of printed figures: three keys, and then a column for each algorithm. */
final class PrintedFile {
  private static final Column TABLE = Column.of("table", TEXT);
  private static final Column MEASURE = Column.of("measure", TEXT);
  private static final Column PROBLEM = Column.of("problem", TEXT);

  /** Percentages are given in percent, with or without their sign. */
  private static final Columns COLUMNS =
      Columns.of(TABLE, MEASURE, PROBLEM).andOthers(measuredIn("no unit").unit("%", 0));

  private final Map<List<Object>, PrintedTable> tables = new LinkedHashMap<>();
  private final Set<List<Object>> rowsSeen = new HashSet<>();
  private final List<Column> algorithms;

  private PrintedFile(List<Column> algorithms) {
    this.algorithms = algorithms;
  }

  static PrintedFigures read(Path file, Consumer<String> warnings) {
    var findings = new Findings(warnings);
    Sheet sheet = Sheet.read(file, "printed", COLUMNS, findings);
    if (!Stream.of(TABLE, MEASURE, PROBLEM).allMatch(sheet::has)) {
      throw new BadInputException(
          file + " needs the header table,measure,problem and then a column for each algorithm.");
    }
    var parsed =
        new PrintedFile(
            sheet.others().stream().filter(column -> !column.title().isEmpty()).toList());
    sheet.lines().stream().filter(line -> !line.text(TABLE).startsWith("#")).forEach(parsed::add);
    findings.throwIfAny();
    return BadInputException.within(file.toString(), () -> parsed.figures(file));
  }

  private void add(Line line) {
    Optional<String> name = line.required(TABLE, Cell::name);
    Optional<Quantity> quantity =
        line.required(MEASURE, cell -> Names.constant("measure", cell.text(), Quantity.class));
    Optional<Row> row = line.required(PROBLEM, cell -> row(cell.name(), line));
    if (name.isEmpty() || quantity.isEmpty() || row.isEmpty()) {
      return;
    }
    if (!rowsSeen.add(List.of(name.get(), quantity.get(), row.get().problem()))) {
      line.findings()
          .error(
              line.where(),
              "%s has %s of %s twice."
                  .formatted(name.get(), quantity.get().key(), row.get().problem()));
    }
    tables
        .computeIfAbsent(
            List.of(name.get(), quantity.get()),
            key -> new PrintedTable(name.get(), quantity.get(), new ArrayList<>()))
        .rows()
        .add(row.get());
  }

  private Row row(String problem, Line line) {
    Total total =
        problem.startsWith("(") && problem.endsWith(")")
            ? Names.constant("total", problem.substring(1, problem.length() - 1), Total.class)
            : null;
    Map<String, Printed> figures = new LinkedHashMap<>();
    for (Column algorithm : algorithms) {
      Optional<Printed> figure =
          line.text(algorithm).matches("'?[-−–—]")
              ? Optional.of(Printed.DASH)
              : line.optional(algorithm, Printed::of);
      figure.ifPresent(printed -> figures.put(algorithm.title(), printed));
    }
    return new Row(total == null ? problem : total.label(), total, figures);
  }

  private PrintedFigures figures(Path file) {
    if (tables.isEmpty()) {
      throw new BadInputException("There are no figures under the header.");
    }
    Optional<PrintedTable> totalsOnly =
        tables.values().stream().filter(table -> table.problemRows().isEmpty()).findFirst();
    if (totalsOnly.isPresent()) {
      throw new BadInputException(totalsOnly.get().name() + " has a total but no problem's row.");
    }
    return new PrintedFigures(
        file, algorithms.stream().map(Column::title).toList(), List.copyOf(tables.values()));
  }
}
