package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Ranking;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the tests over all problems: {@code ranks.csv} and {@code latex/friedman-holm.tex}. */
@Internal
public final class RankFiles {
  private RankFiles() {}

  public static void write(StudyStatistics study, Path folder) throws IOException {
    var csv = new Csv("indicator", "algorithm", "mean_rank", "p", "p_holm", "friedman_p");
    var latex = new LatexDocument(study.name() + ": ranks over all problems");
    for (Analysis analysis : study.analyses()) {
      Ranking ranking = analysis.ranking();
      for (int algorithm : ranking.order()) {
        csv.row(
            analysis.name(),
            analysis.algorithm(algorithm),
            ranking.meanRank(algorithm),
            ranking.p(algorithm),
            ranking.holmP(algorithm),
            ranking.friedmanP());
      }
      if (study.measures().isEmpty()) {
        latex.table(IndicatorTables.means(analysis.indicator()));
      }
      latex.table(IndicatorTables.ranks(analysis));
    }
    csv.write(folder.resolve("ranks.csv"));
    latex.write(folder, "friedman-holm.tex");
  }
}
