package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Measures.Overall;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Performance;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A study's measures as tables, after the paper's Tables 4 to 7. */
@Internal
public final class MeasureTables {
  private final Measures measures;
  private final StudyResults results;
  private final List<Integer> problems;
  private final boolean allOptimaKnown;

  public MeasureTables(Measures measures) {
    this.measures = measures;
    results = measures.results();
    problems = IntStream.range(0, results.problems().size()).boxed().toList();
    allOptimaKnown = measures.withKnownOptimum().size() == problems.size();
  }

  /** One row for each algorithm, over all problems. */
  public Table overall() {
    var table =
        new Table(
            "Over all problems, with " + results.baseline() + " as the baseline",
            List.of(
                "Algorithm",
                "Success",
                "ERT speed-up",
                "Converged",
                "Evaluations",
                "Improvement",
                "AR",
                "Seconds",
                "Time saved"));
    for (int algorithm = 0; algorithm < results.algorithms().size(); algorithm++) {
      Overall all = measures.overall(algorithm);
      boolean baseline = algorithm == measures.baseline();
      String speedUp =
          all.solvedByBoth() == 0
              ? Numbers.NONE
              : Numbers.significant(all.speedUp(), 3) + " on " + all.solvedByBoth();
      table.row(
          results.algorithms().get(algorithm),
          Numbers.percent(all.successRate()),
          baseline ? "" : speedUp,
          Numbers.percent(all.convergedRate()),
          Numbers.whole(all.evaluations().average()),
          baseline ? "" : improvement(all.evaluations()),
          baseline ? "" : Numbers.fixed(all.evaluations().accelerationRate(), 2),
          Numbers.significant(all.seconds().average(), 3),
          baseline ? "" : improvement(all.seconds()));
    }
    return table.note(
        "ERT speed-up: how many times sooner success comes than for the baseline, on that many"
            + " problems which both solve. Improvement and AR (acceleration rate) compare total"
            + " evaluations, whether or not the runs succeeded. Times include the JVM's warm-up, and say little in a short study.");
  }

  public Table errors() {
    Table table =
        IndicatorTables.means(
            indicator(Indicator.ERROR, Performance::error),
            "Mean error",
            Numbers::scientific,
            Numbers::scientific);
    double zero = measures.scoring().zeroError();
    if (zero > 0) {
      IndicatorTables.addNote(
          table, "An error of at most " + Numbers.shortest(zero) + " counts as 0.");
    }
    return allOptimaKnown
        ? table
        : IndicatorTables.addNote(
            table, "Where the optimum is not known, errors are measured from the best run.");
  }

  public Table objectives() {
    return IndicatorTables.means(
        indicator("Objective", Performance::objective),
        "Mean objective value",
        mean -> Math.abs(mean) < 1e-3 ? Numbers.scientific(mean) : Numbers.significant(mean, 7),
        deviation -> Numbers.significant(deviation, 2));
  }

  public Table evaluations() {
    Table table =
        IndicatorTables.means(
            indicator(Indicator.EVALUATIONS, Performance::evaluations),
            "Mean evaluations",
            Numbers::whole,
            Numbers::whole);
    // Infeasible runs count here, unlike in the other means.
    String failed =
        table.note().isEmpty() ? "" : "[n]: only n runs count, the others having failed. ";
    return table.note(failed + IndicatorTables.EFFORT_IS_NO_WIN);
  }

  public Table seconds() {
    return grid(
            "Mean seconds",
            (p, a) -> Cell.of(Numbers.significant(measures.of(p, a).seconds().score(), 3)))
        .note(
            "Elapsed time. It varies with the machine's load, and the first runs warm up the JVM.");
  }

  public Table success() {
    String caption =
        "Success: feasible, with an error of at most " + Numbers.shortest(results.successError());
    return notingUnknownOptima(grid(caption, (p, a) -> rate(measures.of(p, a).successRate())));
  }

  public Table converged() {
    return grid(
            "Converged: stopped by the spread or the target error, not by a cap",
            (p, a) -> rate(measures.of(p, a).convergedRate()))
        .note("The paper calls this its success rate. A run can converge to a wrong answer.");
  }

  public Table runningTimes() {
    Indicator times = indicator(Indicator.RUNNING_TIME, Performance::runningTimes);
    List<boolean[]> winners = problems.stream().map(times::winners).toList();
    Table table =
        grid(
            "Expected running time (ERT): evaluations per success",
            (p, a) -> runningTime(measures.of(p, a).expectedRunningTime(), winners.get(p)[a]));
    return notingUnknownOptima(
        table.note(
            "All runs' evaluations, each up to its success or its end, over the number of"
                + " successes."));
  }

  List<Table> all() {
    String deviation = "Standard deviations are in brackets.";
    return List.of(
        overall(),
        IndicatorTables.addNote(objectives(), deviation),
        IndicatorTables.addNote(errors(), deviation),
        IndicatorTables.addNote(evaluations(), deviation),
        success(),
        runningTimes(),
        converged(),
        seconds());
  }

  private Indicator indicator(String name, Function<Performance, Sample> sample) {
    return measures.indicator(name, problems, sample);
  }

  private Table grid(String caption, BiFunction<Integer, Integer, Cell> cell) {
    return IndicatorTables.grid(caption, results.problems(), results.algorithms(), cell);
  }

  private Table notingUnknownOptima(Table table) {
    return allOptimaKnown
        ? table
        : IndicatorTables.addNote(table, Numbers.NONE + ": the optimum is not known.");
  }

  private static String improvement(Measures.Total total) {
    double percent = total.improvementPercent();
    return Double.isNaN(percent) ? Numbers.NONE : Numbers.fixed(percent, 1) + "%";
  }

  private static Cell rate(double share) {
    return Cell.of(Numbers.percent(share), share > 0 ? Tone.PLAIN : Tone.MUTED);
  }

  private static Cell runningTime(double expected, boolean best) {
    if (!Double.isFinite(expected)) {
      return Cell.of(Double.isNaN(expected) ? Numbers.NONE : "no success", Tone.MUTED);
    }
    return Cell.of(Numbers.whole(expected), best ? Tone.BEST : Tone.PLAIN);
  }
}
