package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Ranking;
import io.github.jmetalmde.study.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The figures that any indicator has. */
final class IndicatorFigures {
  private IndicatorFigures() {}

  /** Box plots, one figure for each problem. */
  static List<Figure> boxes(Indicator indicator, Excerpt excerpt) {
    List<Figure> figures = new ArrayList<>();
    for (String problem : excerpt.problems(indicator.problems(), indicator.algorithms().size())) {
      List<Sample> samples = excerpt.algorithms(indicator.samples().get(figures.size()));
      figures.add(
          new Figure(
              indicator.name() + " on " + problem,
              "boxes",
              Map.of(
                  "names", excerpt.algorithms(indicator.algorithms()),
                  "quantity", indicator.name(),
                  "boxes", samples.stream().map(IndicatorFigures::box).toList())));
    }
    return figures;
  }

  /** Demšar's critical-difference diagram. */
  static Figure criticalDifference(Analysis analysis, Excerpt excerpt) {
    Ranking ranking = analysis.ranking();
    List<Integer> shown = excerpt.algorithms(ranking.order());
    return new Figure(
        "Mean ranks by " + analysis.name() + ", with the critical difference",
        "ranks",
        Map.of(
            "names", shown.stream().map(analysis::algorithm).toList(),
            "ranks", shown.stream().map(ranking::meanRank).toList(),
            "worst", ranking.order().size(),
            "difference", ranking.criticalDifference(),
            "significant", ranking.significant()));
  }

  private static Map<String, Object> box(Sample sample) {
    double[] five =
        Arrays.stream(sample.fiveNumbers()).map(value -> ChartNumbers.rounded(value, 8)).toArray();
    return sample.invalid() == 0
        ? Map.of("five", five)
        : Map.of("five", five, "valid", sample.measured());
  }
}
