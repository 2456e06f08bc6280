package io.github.jmetalmde.report.printed;

import static io.github.jmetalmde.report.printed.PrintedFigures.label;

import io.github.jmetalmde.report.printed.PrintedTable.Row;
import io.github.jmetalmde.study.result.StudyResults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One printed table with the measured figure and the verdict for each of its cells. */
final class Comparison {
  /** {@code measured} is NaN where there is no such figure. */
  record Judged(
      String problem,
      String algorithm,
      Printed printed,
      double measured,
      double standardError,
      Agreement verdict) {}

  private final PrintedTable table;
  private final StudyResults results;
  private final Map<List<String>, Estimate> estimates = new HashMap<>();
  private final List<Judged> cells = new ArrayList<>();

  Comparison(PrintedTable table, StudyResults results) {
    this.table = table;
    this.results = results;
    for (Row row : table.rows()) {
      row.figures().forEach((algorithm, printed) -> cells.add(judge(row, algorithm, printed)));
    }
  }

  PrintedTable table() {
    return table;
  }

  List<Judged> cells() {
    return cells;
  }

  private Judged judge(Row row, String algorithm, Printed printed) {
    Total total = row.total();
    Optional<Estimate> found = total == null ? cell(row, algorithm) : total(total, algorithm);
    if (found.isEmpty()) {
      return new Judged(
          row.problem(), algorithm, printed, Double.NaN, Double.NaN, Agreement.NOT_RUN);
    }
    Estimate measured = found.get();
    boolean inverted = total != null && total.needsBaseline();
    Agreement verdict =
        Agreement.of(printed, measured, optimum(row), table.measure().higherIsBetter() != inverted);
    return new Judged(
        row.problem(), algorithm, printed, measured.value(), measured.standardError(), verdict);
  }

  private OptionalDouble optimum(Row row) {
    return label(row.problem(), results.problems())
        .filter(problem -> table.measure().isObjective())
        .map(results.optima()::get)
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  private Optional<Estimate> total(Total total, String algorithm) {
    Optional<Estimate> own = sum(algorithm);
    return switch (total) {
      case SUM -> own;
      case MEAN -> own.map(sum -> sum.times(1.0 / table.problemRows().size()));
      case IMPROVEMENT -> own.flatMap(sum -> sum(results.baseline()).map(sum::improvementOver));
      case ACCELERATION ->
          own.flatMap(sum -> sum(results.baseline()).map(base -> base.dividedBy(sum)));
    };
  }

  /** Empty unless the study has every problem of the table. */
  private Optional<Estimate> sum(String algorithm) {
    return table.problemRows().stream()
        .map(row -> cell(row, algorithm))
        .reduce((sum, next) -> sum.flatMap(known -> next.map(known::plus)))
        .orElseThrow();
  }

  private Optional<Estimate> cell(Row row, String algorithm) {
    Optional<Estimate> own = plain(row, algorithm);
    return switch (table.measure()) {
      case BEST_OBJECTIVE_IMPROVEMENT ->
          own.flatMap(best -> plain(row, results.baseline()).map(best::improvementOver));
      case RELATIVE_SECONDS -> own.map(seconds -> seconds.times(machineFactor(row)));
      default -> own;
    };
  }

  /** How many times slower the paper's machine and code were on this row's problem. */
  private double machineFactor(Row row) {
    double printed = 0;
    double measured = 0;
    for (Map.Entry<String, Printed> figure : row.figures().entrySet()) {
      double seconds = plain(row, figure.getKey()).map(Estimate::value).orElse(Double.NaN);
      if (!Double.isNaN(seconds + figure.getValue().value())) {
        printed += figure.getValue().value();
        measured += seconds;
      }
    }
    return printed / measured;
  }

  private Optional<Estimate> plain(Row row, String algorithm) {
    return label(row.problem(), results.problems())
        .flatMap(
            problem -> label(algorithm, results.algorithms()).map(name -> estimate(name, problem)));
  }

  private Estimate estimate(String algorithm, String problem) {
    return estimates.computeIfAbsent(
        List.of(algorithm, problem),
        key ->
            Estimate.of(
                results.runsOf(algorithm, problem), table.measure()::of, problem.hashCode()));
  }
}
