package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.study.result.RunRecord;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** What a printed row says about the runs of each algorithm on its problem. */
enum Quantity {
  MEAN_OBJECTIVE("mean objective"),
  OBJECTIVE_DEVIATION("standard deviation of the objective"),
  BEST_OBJECTIVE("best objective"),
  BEST_OBJECTIVE_IMPROVEMENT("improvement of the best objective over the baseline's, in %"),
  MEAN_EVALUATIONS("mean evaluations"),
  EVALUATIONS_OF_SUCCESSES("mean evaluations of the successful runs"),
  RELATIVE_SECONDS("seconds, with each measured row scaled to the printed row's total"),
  CONVERGED_PERCENT("runs that stopped before the cap, in %"),
  SUCCESS_PERCENT("successful runs, in %");

  private final String caption;

  Quantity(String caption) {
    this.caption = caption;
  }

  String caption() {
    return caption;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean higherIsBetter() {
    return this == BEST_OBJECTIVE_IMPROVEMENT
        || this == CONVERGED_PERCENT
        || this == SUCCESS_PERCENT;
  }

  boolean isObjective() {
    return this == MEAN_OBJECTIVE || this == BEST_OBJECTIVE;
  }

  /** Its value before any comparison between algorithms; NaN if no run counts towards it. */
  double of(List<RunRecord> runs) {
    return switch (this) {
      case MEAN_OBJECTIVE -> mean(objectives(runs));
      case OBJECTIVE_DEVIATION -> StandardDeviation.of(objectives(runs).toArray()).getAsDouble();
      case BEST_OBJECTIVE, BEST_OBJECTIVE_IMPROVEMENT -> objectives(runs).min().orElse(Double.NaN);
      case MEAN_EVALUATIONS -> evaluations(runs, Quantity::finished);
      case EVALUATIONS_OF_SUCCESSES -> evaluations(runs, RunRecord::success);
      case RELATIVE_SECONDS ->
          mean(runs.stream().filter(Quantity::finished).mapToDouble(RunRecord::seconds));
      case CONVERGED_PERCENT -> percent(runs, RunRecord::converged);
      case SUCCESS_PERCENT -> percent(runs, RunRecord::success);
    };
  }

  private static boolean finished(RunRecord run) {
    return run.failure() == null;
  }

  private static DoubleStream objectives(List<RunRecord> runs) {
    return runs.stream().filter(RunRecord::feasible).mapToDouble(RunRecord::objective);
  }

  private static double evaluations(List<RunRecord> runs, Predicate<RunRecord> counts) {
    return mean(runs.stream().filter(counts).mapToDouble(RunRecord::evaluations));
  }

  private static double percent(List<RunRecord> runs, Predicate<RunRecord> counts) {
    return 100.0 * runs.stream().filter(counts).count() / runs.size();
  }

  private static double mean(DoubleStream values) {
    return values.average().orElse(Double.NaN);
  }
}
