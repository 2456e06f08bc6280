package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.input.Source.Value;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The runs of one of our studies as indicator values: from its folder, or from its {@code
 * runs.csv}.
 */
final class StudyRuns {
  private static final List<String> HEADINGS =
      List.of("objective", "error", "evaluations", "success");

  /**
   * {@code objective} is NaN unless the run is feasible, and {@code error} unless that is known.
   */
  private record Run(
      String algorithm,
      String problem,
      String id,
      double objective,
      double error,
      double evaluations,
      boolean success) {}

  private StudyRuns() {}

  static Source of(StoredStudy stored, StudyResults results) {
    List<Run> runs =
        results.records().stream()
            .map(
                run ->
                    new Run(
                        run.algorithm(),
                        run.problem(),
                        String.valueOf(run.run()),
                        run.feasible() ? run.objective() : Double.NaN,
                        run.error(),
                        (double) run.evaluations(),
                        run.success()))
            .toList();
    Map<String, String> dimensions = new HashMap<>();
    results
        .problems()
        .forEach(problem -> dimensions.put(problem, String.valueOf(stored.dimension(problem))));
    return source(stored.folder(), runs, results.optima(), dimensions);
  }

  static boolean isRunsFile(Sheet sheet) {
    return Stream.of(Layout.ALGORITHM, Layout.PROBLEM, Layout.RUN, Layout.VIOLATION)
            .allMatch(sheet::has)
        && HEADINGS.stream().allMatch(heading -> column(sheet, heading).isPresent());
  }

  static Source read(Path file, Sheet sheet, Findings findings) {
    List<Column> columns =
        HEADINGS.stream().map(heading -> column(sheet, heading).orElseThrow()).toList();
    List<Run> runs = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    Map<String, Double> optima = new HashMap<>();
    for (Line line : sheet.lines()) {
      List<String> key =
          Stream.of(Layout.ALGORITHM, Layout.PROBLEM, Layout.RUN)
              .map(column -> line.required(column, Cell::name).orElse(""))
              .toList();
      if (!seen.add(key)) {
        findings.error(
            line.where(),
            "run %s of %s on %s stands twice.".formatted(key.get(2), key.get(0), key.get(1)));
      }
      boolean feasible = number(line, Layout.VIOLATION) == 0;
      double objective =
          feasible ? line.required(columns.get(0), Cell::number).orElse(0.0) : Double.NaN;
      double error = number(line, columns.get(1));
      double evaluations =
          feasible ? line.required(columns.get(2), Cell::number).orElse(0.0) : Double.NaN;
      runs.add(
          new Run(
              key.get(0),
              key.get(1),
              key.get(2),
              objective,
              error,
              evaluations,
              line.optional(columns.get(3), StudyRuns::truth).orElse(false)));
      if (feasible && !Double.isNaN(error)) {
        optima.putIfAbsent(key.get(1), objective - error);
      }
    }
    findings.throwIfAny();
    return source(file, runs, optima, Map.of());
  }

  /** As Java, R and spreadsheets in several languages write it. */
  static boolean truth(Cell cell) {
    String text = cell.text();
    boolean holds = text.matches("(?i)true|t|yes|y|1([.,]0+)?|wahr|vrai|verdadero|vero");
    if (!holds && !text.matches("(?i)false|f|no|n|0([.,]0+)?|falsch|faux|falso")) {
      throw new BadInputException(Findings.quote(text) + " is neither true nor false.");
    }
    return holds;
  }

  private static Source source(
      Path path, List<Run> runs, Map<String, Double> known, Map<String, String> dimensions) {
    List<Value> values = new ArrayList<>();
    Map<String, Double> optima = new LinkedHashMap<>();
    for (Run run : runs) {
      boolean judged = known.containsKey(run.problem);
      optima.put(run.problem, known.getOrDefault(run.problem, Double.NaN));
      values.add(value(run, Indicator.ERROR, judged ? run.error : run.objective));
      values.add(value(run, Indicator.EVALUATIONS, run.evaluations));
      if (judged) {
        values.add(value(run, Indicator.FAILURE, run.success ? 0 : 1));
      }
    }
    return new Source(path, values, optima, dimensions);
  }

  private static Value value(Run run, String indicator, double number) {
    return new Value(
        indicator,
        run.algorithm,
        run.problem,
        run.id,
        Double.isNaN(run.objective) ? RunRecord.PENALTY : number);
  }

  private static double number(Line line, Column column) {
    return line.optional(column, Cell::anyNumber).orElse(Double.NaN);
  }

  private static Optional<Column> column(Sheet sheet, String heading) {
    return sheet.others().stream()
        .filter(column -> column.title().equalsIgnoreCase(heading))
        .findFirst();
  }
}
