package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.io.Grid.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A grid whose header, units and decimal mark have been found. */
final class Sheet {
  /** What people and programs write in a cell that has no value. */
  private static final Set<String> NOTHING =
      Set.of("-", "--", "–", "—", "n/a", "na", "none", "null");

  private static final Notation STORED_NUMBER = Notation.point();

  private final Grid grid;
  private final Header header;
  private final Findings findings;
  private final Notation notation;
  private final Map<Column, Integer> powersOfTen = new EnumMap<>(Column.class);
  private final Set<Column> reportedAbsent = EnumSet.noneOf(Column.class);
  private final List<Line> lines = new ArrayList<>();

  private Sheet(Grid grid, Header header, List<Column> expected, Findings findings) {
    this.grid = grid;
    this.header = header;
    this.findings = findings;
    notation = new Notation(grid.commaSeparated);
    expected.forEach(c -> powersOfTen.put(c, c.quantity.powerOfTen(header.unit(c)).orElse(0)));
    for (Row row : grid.rows.subList(header.firstData, grid.rows.size())) {
      boolean comment = row.cells().size() == 1 && row.cell(0).startsWith("#");
      boolean used = expected.stream().anyMatch(c -> !row.cell(header.place(c)).isEmpty());
      if (used && !comment && !row.cells().equals(header.row.cells()) && fitsHeader(row)) {
        lines.add(new Line(row));
      }
    }
    learnNotation(expected);
  }

  /** The table in {@code grid}; nothing, and an error, if it has no header. */
  static Optional<Sheet> of(Grid grid, List<Column> expected, Findings findings) {
    Optional<Header> header = Header.find(grid, expected, findings);
    if (header.isEmpty()) {
      String titles = expected.stream().map(Column::title).collect(Collectors.joining(", "));
      findings.error(
          grid.source,
          grid.rows.isEmpty()
              ? "it is empty."
              : "no row names its columns, which are " + titles + ".");
    }
    return header.map(found -> new Sheet(grid, found, expected, findings));
  }

  static boolean meansNothing(String text) {
    return text.length() <= 4 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
  }

  String source() {
    return grid.source;
  }

  List<Line> lines() {
    return lines;
  }

  boolean has(Column column) {
    return header.place(column) >= 0;
  }

  String unit(Column column) {
    return header.unit(column);
  }

  /** Records an error if there is no such column, once however often it is missed. */
  void require(Column column) {
    if (!has(column) && reportedAbsent.add(column)) {
      findings.error(
          grid.source + ", row " + header.row.number(),
          "the column " + column.title() + " is missing.");
    }
  }

  // An unquoted 1,250 in a comma-separated file would shift every later cell.
  private boolean fitsHeader(Row row) {
    int width = header.row.cells().size();
    if (grid.commaSeparated && row.cell(width).matches("[\\d.]+")) {
      findings.error(
          grid.source + ", row " + row.number() + ", column " + (width + 1),
          "the row has more cells than the header. A number with a comma in it needs quotes.");
      return false;
    }
    return true;
  }

  // A list is text to a spreadsheet and keeps its points when the numbers around it get commas, so
  // lists have no say unless they use commas themselves.
  private void learnNotation(List<Column> expected) {
    for (Column column : expected) {
      int place = header.place(column);
      if (place < 0 || column.quantity == Quantity.NAME) {
        continue;
      }
      for (Line line : lines) {
        String text = line.row.numeric().get(place) ? "" : line.row.cell(place);
        if (column.isList()) {
          List<String> items = Value.items(text);
          items.stream()
              .filter(i -> items.size() > 1 && i.contains(","))
              .forEach(notation::observe);
        } else if (text.contains(".") || text.contains(",")) {
          Value.sides(text).forEach(notation::observe);
        }
      }
    }
    if (notation.isMixed()) {
      findings.warn(grid.source + " has both decimal points and decimal commas.");
    }
  }

  /** One row of data. */
  final class Line implements Fields {
    private final Row row;

    private Line(Row row) {
      this.row = row;
    }

    long number() {
      return row.number();
    }

    @Override
    public Optional<Value> get(Column column) {
      int place = header.place(column);
      String text = row.cell(place);
      if (text.isEmpty() || (column.quantity != Quantity.NAME && meansNothing(text))) {
        return Optional.empty();
      }
      return Optional.of(
          new Value(
              text,
              () -> where(column),
              row.numeric().get(place) ? STORED_NUMBER : notation,
              column.quantity,
              powersOfTen.getOrDefault(column, 0)));
    }

    String where(Column column) {
      return grid.source + ", row " + row.number() + ", column " + column.title();
    }

    @Override
    public Findings findings() {
      return findings;
    }

    @Override
    public void missing(Column column) {
      String text = row.cell(header.place(column));
      if (!has(column)) {
        require(column);
      } else if (text.isEmpty()) {
        findings.error(where(column), "the cell is empty.");
      } else {
        findings.error(where(column), Findings.quote(text) + " is not a number.");
      }
    }
  }
}
