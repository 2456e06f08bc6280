package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads CSV and its relatives. The separator is the one under which the header makes most sense.
 */
final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int LONGEST_LINE = 1 << 20;
  private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=.\"?(?=\\n)");

  private DelimitedText() {}

  static Grid read(Path file, List<Column> expected, Consumer<String> warnings) {
    String text = TextFiles.read(file, Grid.MOST_BYTES, warnings);
    if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new BadInputException(
          file + " has a line longer than the limit of " + LONGEST_LINE + " characters.");
    }
    text = EXCEL_HINT.matcher(text).replaceFirst("");
    char separator = separator(text, expected);
    var grid = new Grid(file.toString(), separator == ',');
    var noneNumeric = new BitSet();
    long row = 0;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        grid.add(++row, record.toList(), noneNumeric);
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new BadInputException(
          file + ", row " + (row + 1) + ": a quotation mark opens a cell and is never closed.",
          broken);
    }
    return grid;
  }

  private static char separator(String text, List<Column> expected) {
    List<String> lines = text.lines().filter(l -> !l.isBlank()).limit(Header.SEARCHED).toList();
    char best = ',';
    long mostKnown = 0;
    for (char separator : SEPARATORS) {
      for (String line : lines) {
        List<String> cells = List.of(line.split(Pattern.quote(String.valueOf(separator)), 1000));
        long known = Header.countKnown(cells, expected);
        if (known > mostKnown) {
          mostKnown = known;
          best = separator;
        }
      }
    }
    return best;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }
}
