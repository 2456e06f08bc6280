package io.github.jmetalmde.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Builds CSV that reads the same in any locale, and whose text a spreadsheet never runs. */
@Internal
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final StringBuilder text = new StringBuilder();

  public Csv(String... header) {
    row((Object[]) header);
  }

  /** Adds a row. Null and NaN give an empty cell; a string that could be a formula gets a '. */
  public Csv row(@Nullable Object... cells) {
    Object[] printed = Arrays.stream(cells).map(Csv::cell).toArray();
    text.append(CSVFormat.RFC4180.format(printed)).append('\n');
    return this;
  }

  public void write(Path file) throws IOException {
    AtomicFiles.write(file, text);
  }

  /** The text that {@link #row} was given for {@code cell}. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      return "";
    }
    return value instanceof String string && needsGuard(string) ? "'" + string : value.toString();
  }

  // Looking past apostrophes makes the guard reversible for text that begins with one.
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
