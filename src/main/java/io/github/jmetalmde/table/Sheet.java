package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Grid.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table whose header, units and decimal mark have been found. */
@Internal
public final class Sheet {
  private static final int MOST_NAMED = 10;
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[/:±()]");
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+([eE][-+]?\\d+)?|NaN");
  private static final Pattern DIGIT = Pattern.compile("^[-+.]?\\d");

  final Header header;
  final Findings findings;
  final Notation notation;

  private final Grid grid;
  private final Columns wanted;
  private final Set<Column> reportedAbsent = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();

  Sheet(Grid grid, Columns wanted, Findings findings) {
    this.grid = grid;
    this.wanted = wanted;
    this.findings = findings;
    header = Header.find(grid, wanted, findings).orElseThrow(() -> noHeader(grid, wanted));
    notation = new Notation(grid.commaSeparated);
    var read = new BitSet();
    header.places.values().forEach(read::set);
    for (Row row : grid.rows.subList(header.firstData, grid.rows.size())) {
      boolean used = read.stream().anyMatch(place -> !row.shown(place).text().isEmpty());
      if (used && !isComment(row) && !row.cells().equals(header.row.cells()) && fits(row, read)) {
        lines.add(new Line(this, row));
      }
    }
    learnNotation();
    warnOfHidden();
  }

  /**
   * Reads a text table, or of a workbook the sheet called {@code name} or else its only one.
   *
   * @throws BadInputException if the file cannot be read or has no header; lesser faults go to
   *     {@code findings}
   */
  public static Sheet read(Path file, String name, Columns wanted, Findings findings) {
    return Workbook.is(file)
        ? new Workbook(file, findings).sheetOrOnly(name, wanted)
        : new Sheet(DelimitedText.read(file, wanted, findings::warn), wanted, findings);
  }

  /** The file, and the sheet of a workbook, as messages name them. */
  public String source() {
    return grid.source;
  }

  public String whereHeader() {
    return grid.source + ", row " + header.row.number();
  }

  /** The rows of data, without empty rows, comments and repeats of the header. */
  public List<Line> lines() {
    return lines;
  }

  public boolean has(Column column) {
    return header.place(column) >= 0;
  }

  /** The unit that the header gives the column, or an empty string. */
  public String unit(Column column) {
    return header.unit(column);
  }

  /**
   * The columns of {@link Columns#andOthers} from left to right, each with its heading as its
   * title. A first column without a heading is among them, as text with an empty title.
   */
  public List<Column> others() {
    return header.others;
  }

  /** The headings of the columns that are not read. */
  public List<String> unused() {
    return List.copyOf(header.unused.keySet());
  }

  /** Whether a column that is not read holds more than blanks and dashes. */
  public boolean hasValuesUnder(String heading) {
    return header.unused.getOrDefault(heading, List.of()).stream()
        .flatMap(place -> lines.stream().map(line -> line.textAt(place)))
        .anyMatch(text -> !text.isEmpty() && !Cell.meansNothing(text));
  }

  /** Warns of each column that is not read, in case it is a misspelt one. */
  public void warnOfUnused() {
    unused().stream().limit(Header.SEARCHED).forEach(this::warnOfUnused);
  }

  public void warnOfUnused(String heading) {
    findings.warn(
        "%s: the column %s is not used.%s"
            .formatted(grid.source, Findings.quote(heading), suggestion(heading)));
  }

  /** A sentence to append that names the absent column nearest to {@code heading}, or nothing. */
  public String suggestion(String heading) {
    List<String> absent = wanted.named.stream().filter(c -> !has(c)).map(Column::title).toList();
    String hint = Names.suggestion(heading, absent);
    return hint.endsWith("?") ? hint : "";
  }

  /** Records an error if there is no such column, once however often it is missed. */
  public void require(Column column) {
    if (!has(column) && reportedAbsent.add(column)) {
      findings.error(whereHeader(), "the column " + column.title() + " is missing.");
    }
  }

  private static BadInputException noHeader(Grid grid, Columns wanted) {
    String titles = wanted.named.stream().map(Column::title).collect(Collectors.joining(", "));
    String known = wanted.others == null ? ", which are " + titles : "";
    return new BadInputException(
        grid.source
            + (grid.rows.isEmpty()
                ? ": it is empty."
                : ": no row names its columns" + known + "."));
  }

  // A separator in a comment's sentence splits it into cells, but hardly into numbers.
  private static boolean isComment(Row row) {
    return row.cells().size() == 1
        ? row.typed(0).startsWith("#")
        : row.typed(0).startsWith("# ")
            && row.cells().stream().skip(1).noneMatch(DIGIT.asPredicate());
  }

  // An unquoted 1,250 in a comma-separated file would shift every later cell.
  private boolean fits(Row row, BitSet read) {
    int width = header.row.cells().size();
    for (int place = 0; place < row.cells().size(); place++) {
      String text = row.typed(place);
      boolean shifted = grid.commaSeparated && place == width && NUMBER.matcher(text).matches();
      if (shifted || (wanted.others != null && !read.get(place) && !text.isEmpty())) {
        findings.error(
            grid.source + ", row " + row.number() + ", column " + (place + 1),
            (place < width ? "the cell has no heading." : "the row has more cells than the header.")
                + (grid.commaSeparated ? " A number or name with a comma needs quotes." : ""));
        return false;
      }
    }
    return true;
  }

  // A list is text to a spreadsheet and keeps its points when the numbers around it get commas, so
  // lists have no say unless they use commas themselves.
  private void learnNotation() {
    for (Column column : header.places.keySet()) {
      for (Line line : column.quantity().isText() ? List.<Line>of() : lines) {
        Stored stored = line.stored(column);
        String text = stored.kind() == Stored.Kind.TEXT ? stored.text() : "";
        if (column.isList()) {
          List<String> items = Cell.items(text);
          items.stream()
              .filter(item -> items.size() > 1 && item.contains(","))
              .forEach(notation::observe);
        } else if (text.contains(".") || text.contains(",")) {
          BETWEEN_NUMBERS.splitAsStream(text).forEach(notation::observe);
        }
      }
    }
    if (notation.isMixed()) {
      findings.warn(grid.source + " has both decimal points and decimal commas.");
    }
  }

  private void warnOfHidden() {
    warnOfHidden(
        "row",
        lines.stream().map(Line::number).filter(n -> grid.hiddenRows.get(n.intValue())).toList());
    warnOfHidden(
        "column",
        header.places.keySet().stream()
            .filter(column -> grid.hiddenColumns.get(header.place(column)))
            .map(Column::title)
            .toList());
  }

  private void warnOfHidden(String kind, List<?> hidden) {
    String names =
        hidden.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
    String more =
        hidden.size() > MOST_NAMED ? " and " + (hidden.size() - MOST_NAMED) + " more" : "";
    if (!hidden.isEmpty()) {
      findings.warn(
          "%s: what is hidden is read too: %s %s%s."
              .formatted(grid.source, hidden.size() == 1 ? kind : kind + "s", names, more));
    }
  }
}
