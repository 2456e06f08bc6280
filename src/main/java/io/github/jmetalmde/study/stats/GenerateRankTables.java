package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Ranks the algorithms over all problems, for every indicator: Friedman's test with the correction
 * for ties, then each algorithm against the best with Holm's correction. It writes {@code
 * ranks.csv} and {@code latex/friedman-holm.tex} in the experiment's directory.
 *
 * <pre>{@code
 * new ComputeQualityIndicators<>(experiment).run();
 * new GenerateRankTables(experiment).run();
 * }</pre>
 */
public final class GenerateRankTables implements ExperimentComponent {
  private final Supplier<StudyStatistics> statistics;
  private final Path folder;

  /**
   * Reads nothing until it is run.
   *
   * @param experiment one whose indicators have been computed by then
   */
  public GenerateRankTables(Experiment<?, ?> experiment) {
    this(() -> StudyStatistics.of(experiment), Path.of(experiment.getExperimentBaseDirectory()));
  }

  GenerateRankTables(Supplier<StudyStatistics> statistics, Path folder) {
    this.statistics = statistics;
    this.folder = folder;
  }

  @Override
  public void run() throws IOException {
    StudyStatistics study = statistics.get();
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
