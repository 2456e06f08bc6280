package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.study.result.Targets;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.SuiteShares;
import io.github.jmetalmde.study.stats.SuiteShares.Yardstick;
import io.github.jmetalmde.study.tables.SuiteTables;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The share of error targets reached against evaluations. {@code algorithms} are the study's first
 * ones, or all.
 */
final class TargetsFigure {
  private static final int POINTS = 120;
  private static final String TARGETS = "Targets reached";

  private TargetsFigure() {}

  /** Over all problems with a known optimum. */
  static Figure of(Measures measures, List<String> algorithms) {
    List<Integer> problems = measures.withKnownOptimum();
    Targets targets = targets(measures);
    long end = problems.stream().mapToLong(measures::longestRun).reduce(1, Math::max);
    return figure(
        "Share of targets reached",
        "Evaluations",
        TARGETS,
        algorithms,
        grid(end),
        (a, spent) -> measures.shareReached(targets, a, problems, problem -> spent));
  }

  /** {@code group} is empty for the whole suite. */
  static Figure of(SuiteShares shares, String group, List<String> algorithms) {
    String name = SuiteTables.name(shares) + (group.isEmpty() ? "" : ", " + group);
    long[] budgets = grid(Math.max(1, (long) Math.ceil(shares.longestRun())));
    return shares.yardstick() == Yardstick.TARGETS
        ? figure(
            name + ": share of the 51 targets",
            "Evaluations / dimension",
            TARGETS,
            algorithms,
            budgets,
            (a, budget) -> shares.share(a, (double) budget))
        : figure(
            name + ": share of successful runs",
            "Evaluations",
            "Runs that have succeeded",
            algorithms,
            budgets,
            (a, budget) -> shares.share(a, (double) budget));
  }

  static String explanation(Measures measures) {
    Targets targets = targets(measures);
    return "In the share of targets, each run has %s: errors from %s down to %s, five to a decade. A curve is the share reached, over all runs on the %s with a known optimum. Further left is faster, and higher is more reliable."
        .formatted(
            targets.size(),
            Numbers.shortest(ChartNumbers.rounded(targets.easiest(), 2)),
            Numbers.shortest(targets.hardest()),
            Numbers.count(measures.withKnownOptimum().size(), "problem"));
  }

  private static Targets targets(Measures measures) {
    double success = measures.results().successError();
    return success > 0 ? Targets.downTo(success) : Targets.COCO;
  }

  private static long[] grid(long end) {
    return ChartNumbers.grid(end > 10_000 ? 10 : 1, end, POINTS, true);
  }

  private static Figure figure(
      String title,
      String unit,
      String quantity,
      List<String> algorithms,
      long[] budgets,
      ToDoubleBiFunction<Integer, Long> share) {
    List<double[]> shares =
        IntStream.range(0, algorithms.size())
            .mapToObj(
                a ->
                    Arrays.stream(budgets)
                        .mapToDouble(
                            budget -> ChartNumbers.rounded(share.applyAsDouble(a, budget), 4))
                        .toArray())
            .toList();
    return new Figure(
        title,
        "targets",
        Map.of(
            "names",
            algorithms,
            "x",
            budgets,
            "shares",
            shares,
            "unit",
            unit,
            "quantity",
            quantity));
  }
}
