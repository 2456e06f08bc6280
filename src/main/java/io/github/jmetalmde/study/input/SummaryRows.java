package io.github.jmetalmde.study.input;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** The rows of a Lab summary as text, however a spreadsheet has saved it since. */
record SummaryRows(char delimiter, List<Row> rows) {
  private static final List<String> COLUMNS =
      List.of("Algorithm", "Problem", "IndicatorName", "ExecutionId", "IndicatorValue");
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_LINES_ABOVE_HEADER = 20;
  private static final String BLANKS = " \t\u00a0\u202f\u200b\ufeff";

  record Row(
      long line, String algorithm, String problem, String indicator, String run, String value) {}

  static SummaryRows parse(Path file, String text) {
    List<String> top = text.lines().limit(MOST_LINES_ABOVE_HEADER).toList();
    int offset = 0;
    for (int above = 0; above < top.size(); above++) {
      for (char delimiter : DELIMITERS) {
        List<String> header =
            List.of(StringUtils.splitPreserveAllTokens(top.get(above), delimiter));
        if (!positions(header).contains(-1)) {
          return new SummaryRows(delimiter, rows(file, text.substring(offset), delimiter, above));
        }
      }
      offset += top.get(above).length() + 1;
    }
    throw new BadInputException(
        file + " is not a Lab summary: it needs the columns " + String.join(", ", COLUMNS) + ".");
  }

  /** Where each of the columns stands; -1 for one that is missing. */
  private static List<Integer> positions(List<String> header) {
    List<String> names =
        header.stream().map(name -> StringUtils.strip(name, BLANKS + '"')).toList();
    return COLUMNS.stream()
        .map(column -> Names.find(column, names).map(names::indexOf).orElse(-1))
        .toList();
  }

  private static List<Row> rows(Path file, String text, char delimiter, int linesAbove) {
    var format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    // Names repeat in every row, and a large file would hold each copy.
    Map<String, String> cleaned = new HashMap<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<String> header = List.of();
      List<Integer> positions = List.of();
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(c -> cleaned.computeIfAbsent(c, SummaryRows::clean)).toList();
        long line = linesAbove + parser.getCurrentLineNumber();
        if (header.isEmpty()) {
          header = cells;
          positions = positions(header);
        } else if (!cells.equals(header) && !cells.stream().allMatch(String::isEmpty)) {
          rows.add(row(file, line, cells, header.size(), positions));
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      Throwable cause = malformed instanceof IOException ? malformed : malformed.getCause();
      throw new BadInputException(file + " is not valid CSV: " + cause, malformed);
    }
    return rows;
  }

  private static String clean(String cell) {
    return Csv.unguard(Normalizer.normalize(StringUtils.strip(cell, BLANKS), Normalizer.Form.NFC));
  }

  private static Row row(
      Path file, long line, List<String> cells, int width, List<Integer> positions) {
    String where = file + ", line " + line + ": ";
    if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new BadInputException(
          where
              + "there are more cells than the header's "
              + width
              + ". Put quotes round a name that holds a comma, and write numbers with a point.");
    }
    List<String> picked = new ArrayList<>();
    for (int position : positions) {
      if (position < 0 || position >= cells.size() || cells.get(position).isEmpty()) {
        throw new BadInputException(where + COLUMNS.get(picked.size()) + " is missing.");
      }
      picked.add(cells.get(position));
    }
    return new Row(line, picked.get(0), picked.get(1), picked.get(2), picked.get(3), picked.get(4));
  }
}
