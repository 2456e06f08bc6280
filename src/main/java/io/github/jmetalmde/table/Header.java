package io.github.jmetalmde.table;

import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.table.Columns.Heading;
import io.github.jmetalmde.table.Grid.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a table's header under any title, and where each column is and in which unit. */
final class Header {
  /** How many rows may stand above the header, less one. */
  static final int SEARCHED = 50;

  private static final int MOST_QUALIFIED = 3;

  final Row row;

  /** The place in the grid of the first row of data. */
  final int firstData;

  /** Every column that is read, from left to right. */
  final Map<Column, Integer> places = new LinkedHashMap<>();

  final List<Column> others = new ArrayList<>();

  /** The places of the columns that are not read, by their heading. */
  final Map<String, List<Integer>> unused = new LinkedHashMap<>();

  private final Map<Column, String> units = new LinkedHashMap<>();

  private Header(Grid grid, int at, Columns wanted, Findings findings) {
    row = grid.rows.get(at);
    String where = grid.source + ", row " + row.number();
    for (int place = 0; place < row.cells().size(); place++) {
      Heading heading = heading(place, wanted).orElse(null);
      if (heading == null) {
        continue;
      }
      if (places.putIfAbsent(heading.column(), place) == null) {
        units.put(heading.column(), heading.unit());
      } else {
        findings.error(where, "two columns are called " + heading.column().title() + ".");
      }
    }
    firstData = at + 1 < grid.rows.size() && takeUnits(grid.rows.get(at + 1)) ? at + 2 : at + 1;
    units.forEach(
        (column, unit) ->
            findings.attempt(
                where + ", column " + column.title(),
                () -> column.quantity().requirePowerOfTen(unit)));
  }

  /**
   * The first of the top rows that names the most columns. If none names any, and other columns
   * will do, the first that is about as wide as the table.
   */
  static Optional<Header> find(Grid grid, Columns wanted, Findings findings) {
    List<Row> top = grid.rows.subList(0, Math.min(SEARCHED, grid.rows.size()));
    int best = -1;
    long mostKnown = 0;
    for (int at = 0; at < top.size(); at++) {
      long known = wanted.countKnown(top.get(at).cells());
      if (known > mostKnown) {
        mostKnown = known;
        best = at;
      }
    }
    if (best < 0 && wanted.others != null) {
      long widest = top.stream().mapToLong(Header::filled).max().orElse(0);
      best =
          IntStream.range(0, top.size())
              .filter(at -> top.get(at).cells().size() > 1 && filled(top.get(at)) * 2 >= widest)
              .findFirst()
              .orElse(-1);
    }
    return best < 0 ? Optional.empty() : Optional.of(new Header(grid, best, wanted, findings));
  }

  /** The column's place in a row, or −1. */
  int place(Column column) {
    return places.getOrDefault(column, -1);
  }

  /** The unit that the header gives the column, or an empty string. */
  String unit(Column column) {
    return units.getOrDefault(column, "");
  }

  private static long filled(Row row) {
    boolean comment = row.typed(0).startsWith("# ");
    return comment ? 0 : row.cells().stream().filter(text -> !text.isEmpty()).count();
  }

  private Optional<Heading> heading(int place, Columns wanted) {
    String text = row.typed(place);
    Optional<Heading> known = wanted.recognise(text).or(() -> qualified(place, wanted));
    if (known.isPresent()) {
      return known;
    }
    // R and pandas leave the heading of their row names empty.
    if (wanted.others != null && (!text.isEmpty() || place == 0)) {
      Column other = Column.of(Csv.unguard(text), text.isEmpty() ? Quantity.TEXT : wanted.others);
      others.add(other);
      return Optional.of(new Heading(other, ""));
    }
    if (!text.isEmpty()) {
      unused.computeIfAbsent(text, first -> new ArrayList<>()).add(place);
    }
    return Optional.empty();
  }

  // Papers head a table "Primary, Current, Backup, Current": a name qualifies what follows it.
  private Optional<Heading> qualified(int place, Columns wanted) {
    int owner = place - 1;
    while (owner >= Math.max(0, place - MOST_QUALIFIED) && !wanted.knows(row.typed(owner))) {
      owner--;
    }
    return wanted
        .recognise(row.typed(owner))
        .filter(name -> wanted.others == null && name.column().quantity().isText())
        .flatMap(name -> wanted.recognise(name.column().title() + " " + row.typed(place)))
        .filter(heading -> !heading.column().quantity().isText())
        .filter(
            heading ->
                row.cells().stream().noneMatch(text -> names(text, heading.column(), wanted)));
  }

  private static boolean names(String text, Column column, Columns wanted) {
    return wanted.recognise(text).filter(heading -> heading.column().equals(column)).isPresent();
  }

  /** Takes the units from a row that holds nothing else, and says whether it is one. */
  private boolean takeUnits(Row below) {
    Map<Column, String> found = new HashMap<>();
    for (Map.Entry<Column, Integer> column : places.entrySet()) {
      String text = below.typed(column.getValue());
      Quantity quantity = column.getKey().quantity();
      if (!text.isEmpty() && !text.equals("-") && !text.equals("[-]")) {
        if (quantity.isText() || quantity.powerOfTen(text).isEmpty()) {
          return false;
        }
        found.put(column.getKey(), text);
      }
    }
    units.putAll(found);
    return true;
  }
}
