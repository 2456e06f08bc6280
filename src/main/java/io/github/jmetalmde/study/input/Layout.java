package io.github.jmetalmde.study.input;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Quantity;
import io.github.jmetalmde.table.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table of results is laid out, as its headings show.
 *
 * @param algorithm null if the headings name the algorithms, or the file's name the only one
 * @param problem likewise
 * @param values the columns to read, each with the name that its heading gives
 * @param unread the columns with a heading that are neither among them nor a key
 */
record Layout(
    @Nullable Column algorithm,
    @Nullable Column problem,
    @Nullable Column dimension,
    Across across,
    Map<Column, String> values,
    List<Column> unread) {
  static final Column ALGORITHM =
      text(
          "algorithm",
          "algorithms",
          "algorithm name",
          "alg",
          "alg id",
          "algo",
          "method",
          "optimizer",
          "optimiser",
          "solver",
          "approach",
          "technique",
          "classifier",
          "model");
  static final Column PROBLEM =
      text(
          "problem",
          "problems",
          "problem name",
          "problem id",
          "prob",
          "function",
          "functions",
          "function name",
          "function id",
          "test function",
          "benchmark function",
          "func",
          "func id",
          "fun",
          "fn",
          "fid",
          "benchmark",
          "dataset",
          "task",
          "case",
          "test problem");
  static final Column INSTANCE = text("instance", "instances", "instance name", "iid");
  static final Column DIMENSION = text("dimension", "dimensions", "dim", "variables");
  static final Column RUN =
      text(
          "run",
          "run id",
          "run number",
          "run no",
          "execution id",
          "execution",
          "trial",
          "rep",
          "repetition",
          "repeat",
          "replicate",
          "replication",
          "fold");
  static final Column SEED = text("seed", "random seed");
  static final Column INDICATOR =
      text("indicator", "indicator name", "metric", "metric name", "measure", "statistic", "stat");
  static final Column FEASIBLE = text("feasible");
  static final Column VIOLATION = Column.of("violation", Quantity.NUMBER, "constraint violation");
  static final Columns COLUMNS =
      Columns.of(ALGORITHM, PROBLEM, INSTANCE, DIMENSION, RUN, SEED, INDICATOR, FEASIBLE, VIOLATION)
          .andOthers(Quantity.NUMBER);

  private static final Predicate<String> NUMBER =
      Pattern.compile("(?i)['(]?[-+−]?([.,]?\\d.*|nan|inf|infinity|∞)|#.*").asMatchPredicate();

  /** What the headings of the values name. */
  enum Across {
    INDICATORS,
    ALGORITHMS,
    PROBLEMS
  }

  /** Refuses a table that can be read in several ways, and says what each needs. */
  static Layout of(Sheet sheet, List<String> asked) {
    List<Column> others = new ArrayList<>(sheet.others());
    Column algorithm = sheet.has(ALGORITHM) ? ALGORITHM : null;
    Column problem = Stream.of(PROBLEM, INSTANCE).filter(sheet::has).findFirst().orElse(null);
    if (algorithm == null && problem == null) {
      problem = corner(sheet, others);
    }
    Column dimension =
        sheet.has(DIMENSION) ? DIMENSION : letterForDimension(sheet, others, algorithm != null);
    others.removeIf(column -> column.title().isEmpty() || column.equals(dimension));
    Map<Column, String> values = candidates(sheet, others, asked);
    Across across =
        algorithm != null && problem != null
            ? Across.INDICATORS
            : withOneKey(sheet, values, algorithm == null ? Across.ALGORITHMS : Across.PROBLEMS);
    if (across == Across.INDICATORS) {
      if (others.stream().noneMatch(column -> isAsked(column, asked))) {
        keepIndicators(sheet, values);
      }
      if (sheet.has(INDICATOR) && values.size() > 1) {
        throw severalValues(sheet, values.values());
      }
    }
    others.removeAll(values.keySet());
    return new Layout(algorithm, problem, dimension, across, values, others);
  }

  static boolean isAsked(Column column, List<String> asked) {
    return Names.find(column.title(), asked).isPresent();
  }

  static boolean isWhole(Sheet sheet, Column column) {
    return sheet.lines().stream().allMatch(line -> line.text(column).matches("\\d*([.,]0+)?"));
  }

  /** The first column of a table that heads it with nothing known, taken out of {@code others}. */
  private static Column corner(Sheet sheet, List<Column> others) {
    Column corner = others.isEmpty() ? RUN : others.remove(0);
    boolean turned =
        sheet.lines().stream()
                .limit(100)
                .map(line -> line.text(corner))
                .anyMatch(Words::looksLikeAlgorithm)
            || others.stream().limit(100).map(Column::title).anyMatch(Words::looksLikeProblem);
    if (turned
        || others.isEmpty()
        || others.stream().map(Column::title).allMatch(Words::isMeasure)
        || sheet.has(RUN)) {
      throw refusal(
          sheet,
          "no heading says what the rows are. If each is a problem, head the column of their names \"problem\". If each is an algorithm, head it \"algorithm\".");
    }
    return corner;
  }

  /** D and n are dimensions, unless they stand among the algorithms. */
  private static @Nullable Column letterForDimension(
      Sheet sheet, List<Column> others, boolean anywhere) {
    return others.stream()
        .filter(column -> hasNumbers(sheet, column) && !Words.isBookkeeping(column.title()))
        .limit(anywhere ? others.size() : 1)
        .filter(column -> column.title().matches("(?i)[dn]") && isWhole(sheet, column))
        .findFirst()
        .orElse(null);
  }

  private static Map<Column, String> candidates(
      Sheet sheet, List<Column> others, List<String> asked) {
    Map<Column, String> values = new LinkedHashMap<>();
    others.stream()
        .filter(column -> isAsked(column, asked))
        .forEach(column -> values.put(column, column.title()));
    if (!values.isEmpty()) {
      return values;
    }
    Map<String, String> names =
        Words.withoutOtherStatistics(others.stream().map(Column::title).toList());
    for (Column column : others) {
      String name = names.get(column.title());

      if (name != null
          && !Words.isBookkeeping(name)
          && (hasNumbers(sheet, column) || Words.isMeasure(name))) {
        values.put(column, name);
      }
    }
    if (values.isEmpty()) {
      throw refusal(
          sheet,
          "no column holds results. They need a heading, such as \"value\" or an algorithm's name, and numbers.");
    }
    return values;
  }

  private static boolean hasNumbers(Sheet sheet, Column column) {
    return sheet.lines().stream().map(line -> line.text(column)).anyMatch(NUMBER);
  }

  /** A table with one key is wide, unless its headings are measures of one algorithm or problem. */
  private static Across withOneKey(Sheet sheet, Map<Column, String> values, Across wide) {
    List<String> names = values.values().stream().filter(name -> !Words.isMeasure(name)).toList();
    if (names.stream().allMatch(name -> Directions.isKnown(name) && name.length() > 2)) {
      return Across.INDICATORS;
    }
    if (names.size() > 1) {
      values.values().removeIf(name -> Words.isSummary(name) || name.equalsIgnoreCase("best"));
    }
    Optional<String> measure = values.values().stream().filter(Words::isMeasure).findFirst();
    if (measure.isPresent()) {
      String key = wide == Across.ALGORITHMS ? "algorithm" : "problem";
      throw refusal(
          sheet,
          "%s heads a measure, but %s may head one %s or another measure. For a wide table, name each %s's column with --column. For a long one, add the column \"%s\"."
              .formatted(quote(measure.get()), quote(names.get(0)), key, key, key));
    }
    return wide;
  }

  /** Errors are preferred to other values, and either to columns whose meaning is not known. */
  private static void keepIndicators(Sheet sheet, Map<Column, String> values) {
    boolean errors =
        values.values().stream().map(Words::indicator).anyMatch(Indicator.ERROR::equals);
    List<String> plain = values.values().stream().filter(Words::isAnyValue).toList();
    List<String> unknown =
        values.values().stream()
            .filter(name -> !Words.isAnyValue(name) && !Directions.isKnown(Words.indicator(name)))
            .toList();
    List<String> rivals = errors ? List.of() : plain.isEmpty() ? unknown : plain;
    if (rivals.size() > 1) {
      throw severalValues(sheet, rivals);
    }
    values
        .values()
        .removeIf(
            name ->
                !rivals.contains(name)
                    && (plain.contains(name)
                        || unknown.contains(name)
                        || (sheet.has(INDICATOR) && !rivals.isEmpty())));
  }

  private static BadInputException severalValues(Sheet sheet, Collection<String> names) {
    return refusal(
        sheet,
        "the results may be in any of %s. Name the column to compare with --column, or repeat that for each of several indicators."
            .formatted(
                names.stream().limit(10).map(Findings::quote).collect(Collectors.joining(", "))));
  }

  private static BadInputException refusal(Sheet sheet, String reason) {
    return new BadInputException(sheet.whereHeader() + ": " + reason);
  }

  private static Column text(String title, String... aliases) {
    return Column.of(title, Quantity.TEXT, aliases);
  }
}
