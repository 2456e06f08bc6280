package io.github.jmetalmde.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.study.stats.GeneratePairwiseTables;
import io.github.jmetalmde.study.stats.GenerateRankTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class HandWrittenLabStudyTest {
  private static final int RUNS = 4;

  @TempDir Path base;

  @Test
  void componentsTakeEachDirectionFromTheIndicator() throws IOException {
    var experiment = experiment();
    Path folder = Path.of(experiment.getExperimentBaseDirectory());
    Files.writeString(base.resolve("ZDT1.csv"), "0,1\n1,0\n");
    for (var run : experiment.getAlgorithmList()) {
      Path cell =
          Files.createDirectories(folder.resolve("data/" + run.getAlgorithmTag() + "/ZDT1"));
      double corner = (run.getAlgorithmTag().equals("Near") ? 0.1 : 0.6) + 0.01 * run.getRunId();
      Files.writeString(cell.resolve("FUN" + run.getRunId() + ".csv"), corner + "," + corner);
      Files.writeString(cell.resolve("VAR" + run.getRunId() + ".csv"), "0");
    }

    new ComputeQualityIndicators<>(experiment).run();
    new GenerateRankTables(experiment).run();
    new GeneratePairwiseTables(experiment).run();
    new GenerateReport(experiment).run();

    assertThat(Files.readAllLines(folder.resolve("ranks.csv")))
        .contains("HV,Near,1.0,,,", "EP,Near,1.0,,,");
    assertThat(Files.readAllLines(folder.resolve("wins.csv")))
        .contains("HV,Far,Near,0,0,1", "EP,Far,Near,0,0,1");
    // Two of the 70 ways to split eight runs in fours are this extreme.
    assertThat(Files.readString(folder.resolve("pairwise.csv")))
        .contains("HV,ZDT1,Far,Near,0.0285714285714");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("HV (higher is better): Near ranks first, significantly ahead of Far.");
  }

  @Test
  void componentRunTooEarlySaysWhatComesFirst() {
    assertThatThrownBy(new GenerateRankTables(experiment())::run)
        .hasMessageContaining("Run ComputeQualityIndicators first.");
  }

  /** The fronts are written by the test, so it needs no algorithms. */
  private Experiment<DoubleSolution, List<DoubleSolution>> experiment() {
    var problem = new ExperimentProblem<>(new ZDT1());
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      runs.add(new ExperimentAlgorithm<>(null, "Far", problem, run));
      runs.add(new ExperimentAlgorithm<>(null, "Near", problem, run));
    }
    return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("Fronts")
        .setAlgorithmList(runs)
        .setProblemList(List.of(problem))
        .setExperimentBaseDirectory(base.toString())
        .setReferenceFrontDirectory(base.toString())
        .setOutputParetoFrontFileName("FUN")
        .setOutputParetoSetFileName("VAR")
        .setIndicatorList(List.of(new PISAHypervolume(), new Epsilon()))
        .setIndependentRuns(RUNS)
        .build();
  }
}
