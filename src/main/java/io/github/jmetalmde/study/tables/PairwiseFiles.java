package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Pairwise.Pair;
import io.github.jmetalmde.study.stats.Pairwise.Score;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes the tests on each problem: {@code pairwise.csv}, {@code wins.csv} and {@code
 * latex/rank-sum.tex}.
 */
@Internal
public final class PairwiseFiles {
  private PairwiseFiles() {}

  public static void write(StudyStatistics study, Path folder) throws IOException {
    var tests = new Csv("indicator", "problem", "algorithm_a", "algorithm_b", "p", "p_holm", "a12");
    var wins = new Csv("indicator", "algorithm_a", "algorithm_b", "wins", "ties", "losses");
    var latex = new LatexDocument(study.name() + ": rank-sum tests on each problem");
    for (Analysis analysis : study.analyses()) {
      addTests(analysis, tests);
      Optional<String> obstacle = analysis.pairwise().tooLittleData();
      if (obstacle.isPresent()) {
        latex.paragraph(analysis.name() + ": " + obstacle.get());
      } else {
        addWins(analysis, wins);
        latex.table(IndicatorTables.wins(analysis));
        latex.table(IndicatorTables.tests(analysis));
      }
    }
    tests.write(folder.resolve("pairwise.csv"));
    wins.write(folder.resolve("wins.csv"));
    latex.write(folder, "rank-sum.tex");
  }

  private static void addTests(Analysis analysis, Csv csv) {
    List<String> problems = analysis.indicator().problems();
    for (int problem = 0; problem < problems.size(); problem++) {
      for (Pair pair : analysis.pairwise().pairs()) {
        var test = analysis.pairwise().test(problem, pair.first(), pair.second()).orElseThrow();
        if (!Double.isNaN(test.p())) {
          csv.row(
              analysis.name(),
              problems.get(problem),
              analysis.algorithm(pair.first()),
              analysis.algorithm(pair.second()),
              test.p(),
              test.holmP(),
              test.a12());
        }
      }
    }
  }

  private static void addWins(Analysis analysis, Csv csv) {
    for (Pair pair : analysis.pairwise().pairs()) {
      Score score = analysis.pairwise().score(pair.first(), pair.second());
      csv.row(
          analysis.name(),
          analysis.algorithm(pair.first()),
          analysis.algorithm(pair.second()),
          score.wins(),
          score.ties(),
          score.losses());
    }
  }
}
