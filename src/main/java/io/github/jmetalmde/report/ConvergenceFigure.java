package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.study.stats.Performance;
import io.github.jmetalmde.study.stats.Sample;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** The median and quartiles of the error against evaluations, on one problem. */
final class ConvergenceFigure {
  private static final int POINTS = 60;

  /** When one curve is this many times as long as another, a linear axis hides the shorter. */
  private static final int WIDEST_LINEAR_RATIO = 8;

  private ConvergenceFigure() {}

  static Figure of(String problem, List<String> algorithms, List<Performance> cells) {
    LongSummaryStatistics ends =
        cells.stream()
            .mapToLong(Performance::longestRun)
            .filter(end -> end > 0)
            .summaryStatistics();
    boolean logarithmic = ends.getMax() > (double) WIDEST_LINEAR_RATIO * ends.getMin();
    // The first evaluations only sample the box, and would fill a logarithmic axis.
    long start = logarithmic ? Math.max(1, ends.getMin() / 100) : 1;
    return new Figure(
        "Convergence on " + problem,
        "convergence",
        Map.of(
            "names",
            algorithms,
            "quantity",
            errorName(cells.get(0)),
            "logarithmic",
            logarithmic,
            "curves",
            cells.stream().map(cell -> curve(cell, start, logarithmic)).toList()));
  }

  static String errorName(Performance cell) {
    return cell.optimumKnown() ? "Error" : "Distance from the best run";
  }

  private static Map<String, Object> curve(Performance cell, long start, boolean logarithmic) {
    long[] spent =
        ChartNumbers.grid(start, Math.max(start, cell.longestRun()), POINTS, logarithmic);
    double[][] quartiles = new double[3][spent.length];
    for (int point = 0; point < spent.length; point++) {
      long now = spent[point];
      double[] five =
          Sample.fiveNumbers(
              cell.runs().stream().mapToDouble(run -> cell.errorAfter(run, now)).toArray());
      for (int quartile = 0; quartile < quartiles.length; quartile++) {
        quartiles[quartile][point] = ChartNumbers.rounded(five[quartile + 1], 3);
      }
    }
    return Map.of("x", spent, "lower", quartiles[0], "median", quartiles[1], "upper", quartiles[2]);
  }
}
