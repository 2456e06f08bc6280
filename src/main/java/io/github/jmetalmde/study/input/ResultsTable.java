package io.github.jmetalmde.study.input;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.study.input.Layout.Across;
import io.github.jmetalmde.study.input.Source.Value;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the rows of a wide or long table of results, once its {@link Layout} is known. */
final class ResultsTable {
  /** What papers print after a mean: its deviation, or the sign of a test. */
  private static final Pattern AFTER_MEAN =
      Pattern.compile("(?<=[\\d%])\\s*(?:(?:±|\\+/?-|\\().*|[-+−–≈=~*†‡]+)$");

  private final Path file;
  private final Sheet sheet;
  private final Layout layout;
  private final Findings findings;
  private final List<Column> runKeys = new ArrayList<>();
  private final List<Column> problemKeys = new ArrayList<>();
  private final Map<String, String> indicators;
  private final Map<String, String> dimensions = new HashMap<>();
  private final Map<List<String>, Long> rowsSeen = new HashMap<>();
  private final Map<List<String>, Integer> repeats = new LinkedHashMap<>();
  private final List<Value> values = new ArrayList<>();
  private final boolean dimensionVaries;

  private ResultsTable(Path file, Sheet sheet, Layout layout, Findings findings) {
    this.file = file;
    this.sheet = sheet;
    this.layout = layout;
    this.findings = findings;
    Stream.of(Layout.RUN, Layout.SEED).filter(sheet::has).findFirst().ifPresent(runKeys::add);
    Optional.ofNullable(layout.problem()).ifPresent(problemKeys::add);
    if (sheet.has(Layout.PROBLEM) && sheet.has(Layout.INSTANCE)) {
      // Numbered instances are a function's runs, as on COCO. Named ones are problems.
      (Layout.isWhole(sheet, Layout.INSTANCE) ? runKeys : problemKeys).add(Layout.INSTANCE);
    }
    indicators =
        Words.withoutOtherStatistics(
            sheet.lines().stream().map(line -> line.text(Layout.INDICATOR)).distinct().toList());
    Column dimension = layout.dimension();
    dimensionVaries =
        dimension != null
            && distinct(problemKeys)
                < distinct(Stream.concat(problemKeys.stream(), Stream.of(dimension)).toList());
  }

  static Source read(Path file, Sheet sheet, List<String> columns, Findings findings) {
    if (sheet.lines().isEmpty()) {
      throw new BadInputException(sheet.source() + " has no indicator values.");
    }
    var table = new ResultsTable(file, sheet, Layout.of(sheet, columns), findings);
    table.readLines();
    findings.throwIfAny();
    table.checkRepeats();
    table.warnOfUnread(columns);
    return new Source(file, table.values, Map.of(), table.dimensions);
  }

  private void readLines() {
    Line named = null;
    for (Line line : sheet.lines()) {
      // Under "f1, mean" the row of deviations often leaves the problem out.
      boolean goesOn =
          sheet.has(Layout.INDICATOR)
              && layout.across() == Across.ALGORITHMS
              && problemKeys.stream().allMatch(key -> line.text(key).isEmpty());
      named = goesOn && named != null ? named : line;
      Optional<String> summary =
          Stream.of(layout.algorithm(), layout.problem())
              .filter(Objects::nonNull)
              .map(named::text)
              .filter(Words::isSummary)
              .findFirst();
      if (summary.isPresent() && (runKeys.isEmpty() || layout.across() != Across.INDICATORS)) {
        findings.warn(
            sheet.source()
                + ": the row "
                + quote(summary.get())
                + " is taken as a summary, and left out.");
      } else if (indicators.containsKey(line.text(Layout.INDICATOR))) {
        read(line, problem(named));
      }
    }
  }

  private void read(Line line, String problem) {
    Column algorithms = layout.algorithm();
    String algorithm = algorithms == null ? Source.nameOf(file) : name(line, algorithms);
    String run = runKeys.stream().map(key -> name(line, key)).collect(Collectors.joining("/"));
    String indicator = sheet.has(Layout.INDICATOR) ? indicator(line) : "";
    boolean infeasible = isInfeasible(line);
    layout
        .values()
        .forEach(
            (column, heading) -> {
              Optional<Double> number =
                  infeasible ? Optional.of(RunRecord.PENALTY) : number(line, column);
              String measure =
                  !indicator.isEmpty()
                      ? indicator
                      : layout.across() == Across.INDICATORS ? heading : Words.UNNAMED;
              number.ifPresent(
                  value ->
                      add(
                          line,
                          new Value(
                              Words.indicator(measure),
                              layout.across() == Across.ALGORITHMS ? heading : algorithm,
                              layout.across() == Across.PROBLEMS ? heading + problem : problem,
                              run,
                              value)));
            });
  }

  private String indicator(Line line) {
    String text = line.text(Layout.INDICATOR);
    String kept = indicators.getOrDefault(text, text);
    return kept.equals(text) ? name(line, Layout.INDICATOR) : kept;
  }

  /** Where the headings name the problems, only what is to follow such a name. */
  private String problem(Line line) {
    String problem =
        problemKeys.isEmpty() && layout.across() != Across.PROBLEMS
            ? Source.nameOf(file)
            : problemKeys.stream().map(key -> name(line, key)).collect(Collectors.joining(" "));
    Column column = layout.dimension();
    if (column != null && (dimensionVaries || !line.text(column).isEmpty())) {
      String dimension = name(line, column);
      problem += dimensionVaries ? " dimension=" + dimension : "";
      dimensions.put(problem, dimension);
    }
    return problem;
  }

  /** A wide table may have gaps. In a long one, a row without a value may be a failed run. */
  private Optional<Double> number(Line line, Column column) {
    if (layout.across() == Across.INDICATORS && line.get(column).isEmpty()) {
      findings.error(line.where(column), "the value is missing. Write NaN for a failed run.");
    }
    return line.optional(
        column,
        cell ->
            AFTER_MEAN.matcher(cell.text()).find()
                ? cell.split(AFTER_MEAN).get(0).number()
                : cell.anyNumber());
  }

  private boolean isInfeasible(Line line) {
    return line.optional(Layout.VIOLATION, Cell::anyNumber)
            .filter(violation -> violation != 0)
            .isPresent()
        || !line.optional(Layout.FEASIBLE, StudyRuns::truth).orElse(true);
  }

  private void add(Line line, Value value) {
    List<String> cell = List.of(value.indicator(), value.algorithm(), value.problem());
    int count = repeats.merge(cell, 1, Integer::sum);
    Long earlier =
        rowsSeen.putIfAbsent(
            List.of(value.indicator(), value.algorithm(), value.problem(), value.run()),
            line.number());
    if (earlier != null && !runKeys.isEmpty()) {
      findings.error(
          line.where(),
          "run %s of %s on %s already has a value of %s, in row %s."
              .formatted(
                  value.run(), value.algorithm(), value.problem(), value.indicator(), earlier));
    }
    values.add(
        runKeys.isEmpty()
            ? new Value(
                value.indicator(),
                value.algorithm(),
                value.problem(),
                String.valueOf(count),
                value.number())
            : value);
  }

  /** Rows that repeat without a run's number are runs only if nothing else can be meant. */
  private void checkRepeats() {
    List<List<String>> repeated =
        repeats.keySet().stream().filter(cell -> repeats.getOrDefault(cell, 0) > 1).toList();
    if (!runKeys.isEmpty() || repeated.isEmpty()) {
      return;
    }
    Set<String> withRuns = repeated.stream().map(cell -> cell.get(1)).collect(Collectors.toSet());
    boolean even =
        repeats.keySet().stream().filter(cell -> withRuns.contains(cell.get(1))).count()
            == repeated.size();
    boolean bare =
        layout.across() == Across.INDICATORS
            && layout.values().size() == 1
            && layout.unread().isEmpty()
            && layout.values().keySet().stream().map(Column::title).noneMatch(Words::isMean);
    if (!even || !bare) {
      List<String> first = repeated.get(0);
      throw new BadInputException(
          "%s: %s has several rows for %s. If they are runs, number them in a column headed \"run\". If they are different problems or algorithms, give them different names, in a column headed \"problem\" or \"algorithm\"; a column \"dimension\" also parts problems."
              .formatted(sheet.source(), first.get(1), first.get(2)));
    }
    findings.warn(sheet.source() + " has no column \"run\", so repeated rows are taken as runs.");
  }

  private void warnOfUnread(List<String> asked) {
    boolean chosen =
        layout.values().keySet().stream().anyMatch(column -> Layout.isAsked(column, asked));
    if (!chosen && !layout.unread().isEmpty()) {
      findings.warn(
          "%s: not compared are the columns %s. --column names those to compare."
              .formatted(
                  sheet.source(),
                  layout.unread().stream()
                      .limit(20)
                      .map(column -> quote(column.title()))
                      .collect(Collectors.joining(", "))));
    }
  }

  private long distinct(List<Column> keys) {
    return sheet.lines().stream()
        .filter(line -> keys.stream().noneMatch(key -> line.text(key).isEmpty()))
        .map(line -> keys.stream().map(line::text).toList())
        .distinct()
        .count();
  }

  private static String name(Line line, Column column) {
    return line.required(column, Cell::name).orElse("");
  }
}
