package io.github.jmetalmde.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A table of plain text, which a page, a terminal and LaTeX each escape and lay out themselves. */
@Internal
public final class Table {
  /** How a cell stands out. Its text must say the same, since not every medium has colour. */
  public enum Tone {
    PLAIN,
    BEST,
    GOOD,
    BAD,
    MUTED
  }

  /** One cell. {@code detail} is a lesser second part, such as a deviation; it may be empty. */
  public record Cell(String text, String detail, Tone tone) {
    public static Cell of(String text) {
      return new Cell(text, "", Tone.PLAIN);
    }

    public static Cell of(String text, Tone tone) {
      return new Cell(text, "", tone);
    }

    /** Both parts on one line. */
    public String inline() {
      return detail.isEmpty() ? text : text + " (" + detail + ")";
    }
  }

  private final String caption;
  private final List<String> header;
  private final List<List<Cell>> rows = new ArrayList<>();
  private int textColumns = 1;
  private String note = "";

  /** {@code caption} may be empty. */
  public Table(String caption, List<String> header) {
    this.caption = caption;
    this.header = List.copyOf(header);
  }

  /** Sets how many leading columns hold text, aligned left: 1 unless set. The rest hold numbers. */
  public Table textColumns(int count) {
    textColumns = count;
    return this;
  }

  public int textColumns() {
    return textColumns;
  }

  /** Sets the sentences that stand under the table. */
  public Table note(String text) {
    note = text;
    return this;
  }

  public String note() {
    return note;
  }

  public Table row(String... cells) {
    return row(Arrays.stream(cells).map(Cell::of).toList());
  }

  public Table row(List<Cell> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(
          "A row has " + cells.size() + " cells, but the header has " + header.size() + ".");
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  public String caption() {
    return caption;
  }

  public List<String> header() {
    return header;
  }

  public List<List<Cell>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The first column and those from {@code from} up to {@code to}, without the note. */
  public Table columns(int from, int to) {
    var part = new Table(caption, pick(header, from, to));
    part.textColumns(1 + Math.max(0, textColumns - from));
    rows.forEach(row -> part.row(pick(row, from, to)));
    return part;
  }

  private static <T> List<T> pick(List<T> all, int from, int to) {
    List<T> picked = new ArrayList<>(all.subList(0, 1));
    picked.addAll(all.subList(from, to));
    return picked;
  }
}
