package io.github.jmetalmde.report;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** Lays out tables and sentences for a terminal. Every line it returns ends with a newline. */
@Internal
public final class TerminalTable {
  private static final int WIDTH = 100;
  private static final String GAP = "  ";

  private TerminalTable() {}

  /** Columns that do not fit in 100 characters go on in a further block, beside the first again. */
  public static String render(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.header().stream().map(TerminalTable::printable).toList());
    for (List<Cell> row : table.rows()) {
      lines.add(row.stream().map(cell -> printable(cell.inline())).toList());
    }
    int[] widths = new int[table.header().size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], width(line.get(column)));
      }
    }
    var out = new StringBuilder(paragraph(table.caption()));
    int from = 1;
    do {
      int to = endOfBlock(widths, from);
      out.append(from > 1 ? "\n" : "");
      for (List<String> line : lines) {
        var text = new StringBuilder(pad(line.get(0), widths[0], table.textColumns() > 0));
        for (int column = from; column < to; column++) {
          text.append(GAP);
          text.append(pad(line.get(column), widths[column], column < table.textColumns()));
        }
        out.append(text.toString().stripTrailing()).append('\n');
      }
      from = to;
    } while (from < widths.length);
    return out.append(paragraph(table.note())).toString();
  }

  /** {@code text} wrapped at 100 characters; nothing if it is empty. */
  public static String paragraph(String text) {
    return text.isEmpty() ? "" : WordUtils.wrap(printable(text), WIDTH, "\n", false) + "\n";
  }

  private static int endOfBlock(int[] widths, int from) {
    int used = widths[0];
    int to = from;
    while (to < widths.length && (to == from || used + GAP.length() + widths[to] <= WIDTH)) {
      used += GAP.length() + widths[to++];
    }
    return to;
  }

  // A name must not move the cursor, start a line or turn the text around.
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]", " ");
  }

  private static String pad(String text, int width, boolean left) {
    String space = " ".repeat(width - width(text));
    return left ? text + space : space + text;
  }

  private static int width(String text) {
    return text.codePoints().map(TerminalTable::columnsOf).sum();
  }

  private static int columnsOf(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
