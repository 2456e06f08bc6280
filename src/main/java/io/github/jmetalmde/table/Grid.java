package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The rows of a text table or a worksheet that are not empty, before anything is understood. */
final class Grid {
  static final int MOST_BYTES = 32 << 20;
  static final int MOST_ROWS = 1_000_000;
  static final int MOST_CELLS = 10_000_000;

  private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\u2060\\ufeff]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

  /**
   * One row.
   *
   * @param number as a spreadsheet shows it
   * @param cells the text typed into each cell; of merged cells, only the first has any
   * @param stored by place, what a workbook knows of a cell beyond that text
   */
  record Row(long number, List<String> cells, Map<Integer, Stored> stored) {
    String typed(int place) {
      return place >= 0 && place < cells.size() ? cells.get(place) : "";
    }

    /** What the cell shows: all of a merged range shows its first cell. */
    Stored shown(int place) {
      Stored known = stored.get(place);
      return known == null ? Stored.text(typed(place)) : known;
    }
  }

  /** The file, and the sheet if it has several, as messages name them. */
  final String source;

  final boolean commaSeparated;
  final List<Row> rows = new ArrayList<>();
  final BitSet hiddenRows = new BitSet();
  final BitSet hiddenColumns = new BitSet();
  private long cellCount;

  Grid(String source, boolean commaSeparated) {
    this.source = source;
    this.commaSeparated = commaSeparated;
  }

  void add(long number, List<String> raw, Map<Integer, Stored> stored) {
    count(raw.size());
    List<String> cells = new ArrayList<>(raw.size());
    for (String text : raw) {
      // Names repeat from row to row, and a large file would hold each copy.
      String above = rows.isEmpty() ? "" : rows.get(rows.size() - 1).typed(cells.size());
      cells.add(above.equals(text) ? above : tidy(text));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      refuseIf(rows.size() == MOST_ROWS, MOST_ROWS + " rows");
      rows.add(new Row(number, cells, stored));
    }
  }

  void count(int cells) {
    cellCount += cells;
    refuseIf(cellCount > MOST_CELLS, MOST_CELLS + " cells");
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
