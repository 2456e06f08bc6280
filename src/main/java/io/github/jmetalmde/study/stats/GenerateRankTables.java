package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.input.LabFiles;
import io.github.jmetalmde.study.tables.RankFiles;
import io.github.jmetalmde.study.tables.SignedRankTables;
import java.io.IOException;
import java.nio.file.Path;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Ranks the algorithms over all problems, for every indicator: Friedman's test with the correction
 * for ties, then each algorithm against the best with Holm's correction, and each pair by the
 * signed-rank test. It writes {@code ranks.csv}, {@code signed-rank.csv} and their LaTeX tables in
 * the experiment's directory.
 *
 * <pre>{@code
 * new ComputeQualityIndicators<>(experiment).run();
 * new GenerateRankTables(experiment).run();
 * }</pre>
 */
public final class GenerateRankTables implements ExperimentComponent {
  private final Experiment<?, ?> experiment;

  /**
   * Reads nothing until it is run.
   *
   * @param experiment one whose indicators have been computed by then
   */
  public GenerateRankTables(Experiment<?, ?> experiment) {
    this.experiment = experiment;
  }

  @Override
  public void run() throws IOException {
    StudyStatistics study = LabFiles.read(experiment);
    Path folder = Path.of(experiment.getExperimentBaseDirectory());
    RankFiles.write(study, folder);
    SignedRankTables.write(study, folder);
  }
}
