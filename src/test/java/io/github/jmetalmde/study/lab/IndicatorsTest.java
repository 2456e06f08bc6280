package io.github.jmetalmde.study.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.Mde;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Schwefel;
import io.github.jmetalmde.operator.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class IndicatorsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void errorIsMeasuredFromANegativeOptimumWithOurRunsOrLabsOwn(boolean ours) throws IOException {
    var problem = new ExperimentProblem<DoubleSolution>(new Schwefel(2));
    Mde algorithm =
        new MdeBuilder(new Schwefel(2), Scheme.MDE1)
            .setSeed(1)
            .setStop(Stop.afterEvaluations(120))
            .build();
    List<QualityIndicator> indicators =
        new ArrayList<>(List.of(new ErrorIndicator(), new FailureIndicator(1e-3)));
    if (ours) {
      indicators.add(new EvaluationsIndicator());
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("own")
            .setAlgorithmList(
                List.of(
                    ours
                        ? new SingleObjectiveRun(algorithm, "MDE1", problem, 0)
                        : new ExperimentAlgorithm<>(algorithm, problem, 0)))
            .setProblemList(List.of(problem))
            .setIndicatorList(indicators)
            .setExperimentBaseDirectory(temp.toString())
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .build();

    new ExecuteAlgorithms<>(experiment).run();
    new GenerateOptimumReferences(experiment).run();
    new ComputeQualityIndicators<>(experiment).run();

    assertThat(value("Error"))
        .isCloseTo(algorithm.best().objectives()[0] + 2 * 418.982887272434, within(1e-9));
    assertThat(value("Failure")).isOne();
    if (ours) {
      assertThat(value("Evaluations")).isEqualTo(120);
    }
  }

  @Test
  void evaluationsFromAPlainLabRunAreRefusedWithTheMend() {
    assertThatThrownBy(() -> new EvaluationsIndicator().compute(new double[][] {{1}}))
        .hasMessageContaining("SingleObjectiveRun");
  }

  private double value(String indicator) throws IOException {
    return Double.parseDouble(
        Files.readString(temp.resolve("own/data/MDE1/schwefel/" + indicator)));
  }
}
