package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.input.LabFiles;
import io.github.jmetalmde.study.tables.PairwiseFiles;
import java.io.IOException;
import java.nio.file.Path;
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
  private final Experiment<?, ?> experiment;

  /**
   * Reads nothing until it is run.
   *
   * @param experiment one whose indicators have been computed by then
   */
  public GeneratePairwiseTables(Experiment<?, ?> experiment) {
    this.experiment = experiment;
  }

  @Override
  public void run() throws IOException {
    PairwiseFiles.write(
        LabFiles.read(experiment), Path.of(experiment.getExperimentBaseDirectory()));
  }
}
