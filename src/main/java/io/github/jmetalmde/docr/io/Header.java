package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.io.Grid.Row;
import io.github.jmetalmde.support.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a table's header under any title, and where each column is and in which unit. */
final class Header {
  /** How many rows may stand above the header, less one. */
  static final int SEARCHED = 50;

  private static final int LONGEST_HEADING = 80;
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(.+?)[(\\[]([^()\\[\\]]*)[)\\]]\\W*", Pattern.DOTALL);
  private static final Pattern TRAILING_UNIT =
      Pattern.compile(
          "(.+?)[\\s_,/.-]+(?:in[\\s_])?(k?a|m?s|amps?|amperes|sec|seconds|pu)\\W*",
          Pattern.DOTALL);

  private record Heading(Column column, String unit) {}

  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final Map<Column, String> units = new EnumMap<>(Column.class);
  final Row row;

  /** The place in the grid of the first row of data. */
  final int firstData;

  private Header(Grid grid, int at, List<Column> expected, Findings findings) {
    row = grid.rows.get(at);
    String where = grid.source + ", row " + row.number();
    List<String> ignored = new ArrayList<>();
    for (int place = 0; place < row.cells().size(); place++) {
      String text = row.cell(place);
      Optional<Heading> heading = recognise(text, expected);
      if (heading.isEmpty()) {
        ignored.add(text);
      } else if (places.putIfAbsent(heading.get().column(), place) == null) {
        units.put(heading.get().column(), heading.get().unit());
      } else {
        findings.error(where, "two columns are called " + heading.get().column().title() + ".");
      }
    }
    firstData = at + 1 < grid.rows.size() && takeUnits(grid.rows.get(at + 1)) ? at + 2 : at + 1;
    units.forEach(
        (column, unit) ->
            findings.attempt(
                where + ", column " + column.title(),
                () -> column.quantity.requirePowerOfTen(unit)));
    warnOfIgnored(grid.source, ignored, expected, findings);
  }

  /** The first of the top rows that names the most columns; nothing if none names any. */
  static Optional<Header> find(Grid grid, List<Column> expected, Findings findings) {
    int best = -1;
    long mostKnown = 0;
    for (int at = 0; at < Math.min(SEARCHED, grid.rows.size()); at++) {
      long known = countKnown(grid.rows.get(at).cells(), expected);
      if (known > mostKnown) {
        mostKnown = known;
        best = at;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(new Header(grid, best, expected, findings));
  }

  static long countKnown(List<String> cells, List<Column> expected) {
    return cells.stream()
        .flatMap(cell -> recognise(cell, expected).stream())
        .map(Heading::column)
        .distinct()
        .count();
  }

  /** The column's place in a row, or −1. */
  int place(Column column) {
    return places.getOrDefault(column, -1);
  }

  /** The unit that the header gives the column, or an empty string. */
  String unit(Column column) {
    return units.getOrDefault(column, "");
  }

  private static Optional<Heading> recognise(String text, List<Column> expected) {
    if (text.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    Optional<Heading> heading = named(plain, "", expected);
    for (Pattern withUnit : List.of(BRACKETED_UNIT, TRAILING_UNIT)) {
      Matcher parts = withUnit.matcher(plain);
      if (parts.matches()) {
        // "ps_min (%)" has the letters of "ps_min", but its unit must not be lost.
        Optional<Heading> split = named(parts.group(1), parts.group(2).strip(), expected);
        heading = split.isPresent() && !spellsAnother(heading, split) ? split : heading;
      }
    }
    return heading;
  }

  // "TDS (min)" is tds_min, not a dial in minutes.
  private static boolean spellsAnother(Optional<Heading> whole, Optional<Heading> split) {
    return whole.isPresent() && whole.get().column() != split.orElseThrow().column();
  }

  private static Optional<Heading> named(String name, String unit, List<Column> expected) {
    String letters = NOT_A_LETTER.matcher(name).replaceAll("");
    return expected.stream()
        .filter(column -> column.isSpelled(letters))
        .findFirst()
        .map(column -> new Heading(column, unit));
  }

  /** Takes the units from a row that holds nothing else, and says whether it is one. */
  private boolean takeUnits(Row below) {
    Map<Column, String> found = new EnumMap<>(Column.class);
    for (Map.Entry<Column, Integer> column : places.entrySet()) {
      String text = below.cell(column.getValue());
      Quantity quantity = column.getKey().quantity;
      if (!text.isEmpty() && !text.equals("-") && !text.equals("[-]")) {
        if (quantity == Quantity.NAME || quantity.powerOfTen(text).isEmpty()) {
          return false;
        }
        found.put(column.getKey(), text);
      }
    }
    units.putAll(found);
    return true;
  }

  private void warnOfIgnored(
      String source, List<String> ignored, List<Column> expected, Findings findings) {
    List<String> absent =
        expected.stream().filter(c -> !places.containsKey(c)).map(Column::title).toList();
    ignored.stream()
        .filter(text -> !text.isEmpty())
        .limit(SEARCHED)
        .forEach(
            text -> {
              String hint = Names.suggestion(text, absent);
              findings.warn(
                  "%s: the column %s is not used.%s"
                      .formatted(source, Findings.quote(text), hint.endsWith("?") ? hint : ""));
            });
  }
}
