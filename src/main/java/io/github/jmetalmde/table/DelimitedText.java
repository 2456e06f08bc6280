package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private DelimitedText() {}

  static Grid read(Path file, Columns wanted, Consumer<String> warnings) {
    String text = TextFiles.read(file, Grid.MOST_BYTES, warnings);
    if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new BadInputException(
          file + " has a line longer than the limit of " + LONGEST_LINE + " characters.");
    }
    text = EXCEL_HINT.matcher(text).replaceFirst("");
    char separator = separator(text, wanted);
    var grid = new Grid(file.toString(), separator == ',');
    long row = 0;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        grid.add(++row, record.toList(), Map.of());
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new BadInputException(
          file + ", row " + (row + 1) + ": a quotation mark opens a cell and is never closed.",
          broken);
    }
    return grid;
  }

  private static char separator(String text, Columns wanted) {
    List<String> lines = text.lines().filter(l -> !l.isBlank()).limit(Header.SEARCHED).toList();
    Comparator<Character> bySense =
        Comparator.<Character>comparingLong(sign -> mostKnown(lines, sign, wanted))
            .thenComparingLong(sign -> wanted.others == null ? 0 : linesAlike(lines, sign));
    return SEPARATORS.stream().max(bySense).orElseThrow();
  }

  private static long mostKnown(List<String> lines, char separator, Columns wanted) {
    return lines.stream().mapToLong(l -> wanted.countKnown(split(l, separator))).max().orElse(0);
  }

  /** How many lines fall into one number of cells. Decimal commas leave the header out of it. */
  private static long linesAlike(List<String> lines, char separator) {
    return lines.stream()
        .map(line -> split(QUOTED.matcher(line).replaceAll(""), separator).size())
        .filter(cells -> cells > 1)
        .collect(Collectors.groupingBy(cells -> cells, Collectors.counting()))
        .values()
        .stream()
        .max(Comparator.naturalOrder())
        .orElse(0L);
  }

  private static List<String> split(String line, char separator) {
    return List.of(line.split(Pattern.quote(String.valueOf(separator)), 1000));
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
