package io.github.jmetalmde.report;

import io.github.jmetalmde.study.input.LabFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Writes {@code report.html} in a Lab experiment's directory: one page that opens offline, with the
 * conclusion, tables, box plots and a critical-difference diagram for every indicator.
 *
 * <pre>{@code
 * new ComputeQualityIndicators<>(experiment).run();
 * new GenerateReport(experiment).run();
 * }</pre>
 */
public final class GenerateReport implements ExperimentComponent {
  private final Experiment<?, ?> experiment;

  /**
   * Reads nothing until it is run.
   *
   * @param experiment one whose indicators have been computed by then
   */
  public GenerateReport(Experiment<?, ?> experiment) {
    this.experiment = experiment;
  }

  @Override
  public void run() throws IOException {
    StudyReport.write(LabFiles.read(experiment), Path.of(experiment.getExperimentBaseDirectory()));
  }
}
