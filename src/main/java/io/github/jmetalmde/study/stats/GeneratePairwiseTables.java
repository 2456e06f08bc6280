package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.stats.Pairwise.Pair;
import io.github.jmetalmde.study.stats.Pairwise.Tally;
import io.github.jmetalmde.support.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Compares the algorithms in pairs on each problem, for every indicator: two-sided rank-sum tests
 * with Holm's correction over a problem's pairs, the Vargha–Delaney A12, and counts of wins, ties
 * and losses. It writes {@code pairwise.csv}, {@code wins.csv} and {@code latex/rank-sum.tex} in
 * the experiment's directory.
 *
 * <pre>{@code
 * new ComputeQualityIndicators<>(experiment).run();
 * new GeneratePairwiseTables(experiment).run();
 * }</pre>
 */
public final class GeneratePairwiseTables implements ExperimentComponent {
  private final Supplier<StudyStatistics> statistics;
  private final Path folder;

  /**
   * Reads nothing until it is run.
   *
   * @param experiment one whose indicators have been computed by then
   */
  public GeneratePairwiseTables(Experiment<?, ?> experiment) {
    this(() -> StudyStatistics.of(experiment), Path.of(experiment.getExperimentBaseDirectory()));
  }

  GeneratePairwiseTables(Supplier<StudyStatistics> statistics, Path folder) {
    this.statistics = statistics;
    this.folder = folder;
  }

  @Override
  public void run() throws IOException {
    StudyStatistics study = statistics.get();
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
      Tally tally = analysis.pairwise().tally(pair.first(), pair.second());
      csv.row(
          analysis.name(),
          analysis.algorithm(pair.first()),
          analysis.algorithm(pair.second()),
          tally.wins(),
          tally.ties(),
          tally.losses());
    }
  }
}
