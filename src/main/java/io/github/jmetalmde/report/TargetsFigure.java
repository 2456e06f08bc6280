package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Performance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The share of error targets reached against evaluations, on the problems with a known optimum. */
final class TargetsFigure {
  private static final int POINTS = 120;
  private static final int TARGETS_PER_DECADE = 5;
  private static final double EASIEST = 100;
  private static final double HARDEST_FOR_ZERO = 1e-8;

  private final Measures measures;
  private final List<Integer> problems;

  /** Rising, from the study's success error. */
  private final double[] targets;

  TargetsFigure(Measures measures) {
    this.measures = measures;
    problems = measures.withKnownOptimum();
    double success = measures.results().successError();
    double hardest = success > 0 ? success : HARDEST_FOR_ZERO;
    double decades = Math.max(2, Math.log10(EASIEST) - Math.log10(hardest));
    targets =
        IntStream.rangeClosed(0, (int) Math.round(decades * TARGETS_PER_DECADE))
            .mapToDouble(step -> hardest * Math.pow(10, (double) step / TARGETS_PER_DECADE))
            .toArray();
  }

  String explanation() {
    return "Each run has "
        + targets.length
        + " targets: errors from "
        + Numbers.shortest(ChartNumbers.rounded(targets[targets.length - 1], 2))
        + " down to "
        + Numbers.shortest(targets[0])
        + ", five to a decade. A curve is the share reached, over all runs on the "
        + Numbers.count(problems.size(), "problem")
        + " with a known optimum. Further left is faster, and higher is more reliable.";
  }

  /** {@code algorithms} are the study's first ones, or all. */
  Figure figure(List<String> algorithms) {
    long end =
        problems.stream()
            .flatMap(problem -> measures.onProblem(problem).stream())
            .mapToLong(ConvergenceFigure::end)
            .reduce(1, Math::max);
    long[] spent = ChartNumbers.grid(end > 1000 ? 10 : 1, end, POINTS, true);
    List<double[]> shares =
        IntStream.range(0, algorithms.size())
            .mapToObj(
                a ->
                    Arrays.stream(spent)
                        .mapToDouble(now -> ChartNumbers.rounded(share(a, now), 4))
                        .toArray())
            .toList();
    return new Figure(
        "Share of targets reached",
        "targets",
        Map.of("names", algorithms, "x", spent, "shares", shares));
  }

  double share(int algorithm, long spent) {
    long reached = 0;
    for (int problem : problems) {
      Performance cell = measures.of(problem, algorithm);
      for (RunRecord run : cell.runs()) {
        double error = ConvergenceFigure.errorAfter(run, spent, cell.reference());
        int found = Arrays.binarySearch(targets, error);
        reached += targets.length - (found >= 0 ? found : -found - 1);
      }
    }
    return reached / ((double) targets.length * problems.size() * measures.results().runs());
  }
}
