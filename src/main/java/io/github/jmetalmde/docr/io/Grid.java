package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.support.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of a text table or a worksheet that are not empty, before anything is understood. */
final class Grid {
  static final int MOST_BYTES = 32 << 20;
  static final int MOST_ROWS = 300_000;
  static final int MOST_CELLS = 5_000_000;

  private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\u2060\\ufeff]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

  /**
   * One row.
   *
   * @param number as a spreadsheet shows it
   * @param numeric the cells that a workbook stores as numbers, whose text is never ambiguous
   */
  record Row(long number, List<String> cells, BitSet numeric) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The file, and the sheet if it has several, as messages name them. */
  final String source;

  final boolean commaSeparated;
  final List<Row> rows = new ArrayList<>();
  private long cellCount;

  Grid(String source, boolean commaSeparated) {
    this.source = source;
    this.commaSeparated = commaSeparated;
  }

  void add(long number, List<String> raw, BitSet numeric) {
    cellCount += raw.size();
    refuseIf(cellCount > MOST_CELLS, MOST_CELLS + " cells");
    List<String> cells = new ArrayList<>(raw.stream().map(Grid::tidy).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      refuseIf(rows.size() == MOST_ROWS, MOST_ROWS + " rows");
      rows.add(new Row(number, cells, numeric));
    }
  }

  static String tidy(String raw) {
    String text = raw;
    if (text.chars().anyMatch(letter -> letter > 127)) {
      text = SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
      text = Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    text = text.strip();
    // Exports write ="007" to keep a spreadsheet from reading a number.
    boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
    return wrapped ? text.substring(2, text.length() - 1).strip() : text;
  }

  private void refuseIf(boolean tooLarge, String limit) {
    if (tooLarge) {
      throw new BadInputException(source + " has more than the limit of " + limit + ".");
    }
  }
}
