package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.report.printed.PrintedTable.Row;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Parses a file of printed figures. Whatever stands above its header is a comment. */
final class PrintedFile {
  private static final int KEY_COLUMNS = 3;
  private static final Pattern HEADER =
      Pattern.compile("(?im)^[ \"]*+table[ \"]*+([,;\t|])[ \"]*+measure[ \"]*+\\1[ \"]*+problem");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\u00a0\\u202f\\u200b\\ufeff]+");

  private final Map<List<Object>, PrintedTable> tables = new LinkedHashMap<>();
  private final Set<List<Object>> rowsSeen = new HashSet<>();
  private List<String> header = List.of();

  private PrintedFile() {}

  static PrintedFigures parse(Path file, String text) {
    Matcher header = HEADER.matcher(text);
    if (!header.find()) {
      throw new BadInputException(
          file + " needs the header table,measure,problem and then a column for each algorithm.");
    }
    long linesAbove = text.substring(0, header.start()).lines().count();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(header.group(1))
            .setIgnoreSurroundingSpaces(true)
            .get();
    var parsed = new PrintedFile();
    try (CSVParser parser = CSVParser.parse(text.substring(header.start()), format)) {
      for (CSVRecord line : parser) {
        BadInputException.within(
            file + ", line " + (linesAbove + parser.getCurrentLineNumber()),
            () -> parsed.add(line.stream().map(PrintedFile::clean).toList()));
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new BadInputException(file + " is not valid CSV: " + malformed.getMessage(), malformed);
    }
    return BadInputException.within(file.toString(), () -> parsed.figures(file));
  }

  private static String clean(String cell) {
    String spaced = BLANKS.matcher(cell).replaceAll(" ").strip();
    return Csv.unguard(Normalizer.normalize(spaced, Normalizer.Form.NFC));
  }

  /** Takes one line, and says whether it held figures. */
  private boolean add(List<String> cells) {
    if (header.isEmpty()) {
      header = cells;
      if (Set.copyOf(algorithms()).size() < algorithms().size()) {
        throw new BadInputException("The header names an algorithm twice.");
      }
      return false;
    }
    if (cells.stream().allMatch(String::isEmpty)
        || cells.get(0).startsWith("#")
        || cells.equals(header)) {
      return false;
    }
    if (cells.size() <= KEY_COLUMNS || cells.subList(0, KEY_COLUMNS).contains("")) {
      throw new BadInputException("A row needs a table, a measure, a problem and its figures.");
    }
    String name = cells.get(0);
    Quantity measure = Names.constant("measure", cells.get(1), Quantity.class);
    Total total = total(cells.get(2));
    String problem = total == null ? cells.get(2) : total.label();
    if (!rowsSeen.add(List.of(name, measure, problem))) {
      throw new BadInputException(name + " has " + measure.key() + " of " + problem + " twice.");
    }
    return tables
        .computeIfAbsent(
            List.of(name, measure), key -> new PrintedTable(name, measure, new ArrayList<>()))
        .rows()
        .add(new Row(problem, total, figuresOf(cells)));
  }

  private static @Nullable Total total(String problem) {
    return problem.startsWith("(") && problem.endsWith(")")
        ? Names.constant("total", problem.substring(1, problem.length() - 1), Total.class)
        : null;
  }

  private Map<String, Printed> figuresOf(List<String> cells) {
    Map<String, Printed> figures = new LinkedHashMap<>();
    IntStream.range(KEY_COLUMNS, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .forEach(column -> figures.put(algorithmOf(column), Printed.parse(cells.get(column))));
    return figures;
  }

  private String algorithmOf(int column) {
    if (column >= header.size() || header.get(column).isEmpty()) {
      throw new BadInputException(
          "Column %s has a figure but no algorithm in the header. Is a comma inside a number?"
              .formatted(column + 1));
    }
    return header.get(column);
  }

  private List<String> algorithms() {
    return header.stream().skip(KEY_COLUMNS).filter(name -> !name.isEmpty()).toList();
  }

  private PrintedFigures figures(Path file) {
    if (tables.isEmpty()) {
      throw new BadInputException("There are no figures under the header.");
    }
    Optional<PrintedTable> totalsOnly =
        tables.values().stream().filter(table -> table.problemRows().isEmpty()).findFirst();
    if (totalsOnly.isPresent()) {
      throw new BadInputException(totalsOnly.get().name() + " has a total but no problem's row.");
    }
    return new PrintedFigures(file, algorithms(), List.copyOf(tables.values()));
  }
}
