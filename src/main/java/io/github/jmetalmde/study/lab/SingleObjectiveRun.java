package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A run for a Lab study written by hand. Beside the objective, its FUN file holds the evaluations
 * and whether the result is feasible. That file appears last and whole, so Lab can resume from it,
 * and what the algorithm throws reaches the caller.
 */
public final class SingleObjectiveRun
    extends ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>> {
  private final SingleObjectiveAlgorithm algorithm;

  public SingleObjectiveRun(
      SingleObjectiveAlgorithm algorithm,
      String tag,
      ExperimentProblem<DoubleSolution> problem,
      int run) {
    super(algorithm, tag, problem, run);
    this.algorithm = algorithm;
  }

  @Override
  public void runAlgorithm(Experiment<?, ?> experiment) {
    algorithm.run();
    DoubleSolution best = algorithm.best();
    Path folder = folder(experiment, getAlgorithmTag(), getProblemTag());
    try {
      AtomicFiles.write(
          folder.resolve(experiment.getOutputParetoSetFileName() + getRunId() + ".csv"),
          FunRow.variablesText(best));
      AtomicFiles.write(
          folder.resolve(experiment.getOutputParetoFrontFileName() + getRunId() + ".csv"),
          FunRow.text(
              best.objectives()[0], algorithm.evaluations(), Feasibility.violation(best) == 0));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Path folder(Experiment<?, ?> experiment, String algorithmTag, String problemTag) {
    return Path.of(experiment.getExperimentBaseDirectory(), "data", algorithmTag, problemTag);
  }
}
