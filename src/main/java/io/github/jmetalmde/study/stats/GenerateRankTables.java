package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.input.LabFiles;
import io.github.jmetalmde.study.tables.RankFiles;
import java.io.IOException;
import java.nio.file.Path;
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
    RankFiles.write(LabFiles.read(experiment), Path.of(experiment.getExperimentBaseDirectory()));
  }
}
