package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.VectorUtils;

/**
 * Writes the reference fronts that this package's indicators need, in place of Lab's {@code
 * GenerateReferenceParetoFront}. Each holds the problem's {@link KnownOptimum}, or else the best
 * feasible objective of any run. Run it after the algorithms and before the indicators.
 */
public final class GenerateOptimumReferences implements ExperimentComponent {
  private final Experiment<DoubleSolution, ?> experiment;
  private final Function<ExperimentProblem<DoubleSolution>, OptionalDouble> optima;

  public GenerateOptimumReferences(Experiment<DoubleSolution, ?> experiment) {
    this(
        experiment,
        problem ->
            problem.getProblem() instanceof KnownOptimum known
                ? known.optimum()
                : OptionalDouble.empty());
  }

  @Internal
  public GenerateOptimumReferences(
      Experiment<DoubleSolution, ?> experiment,
      Function<ExperimentProblem<DoubleSolution>, OptionalDouble> optima) {
    this.experiment = experiment;
    this.optima = optima;
  }

  @Override
  public void run() throws IOException {
    if (experiment.getReferenceFrontDirectory() == null) {
      experiment.setReferenceFrontDirectory(
          Path.of(experiment.getExperimentBaseDirectory(), "reference").toString());
    }
    for (ExperimentProblem<DoubleSolution> problem : experiment.getProblemList()) {
      // Lab names the file after the problem, which one function in two sizes would share.
      problem.setReferenceFront(problem.getTag() + ".csv");
      OptionalDouble optimum = optima.apply(problem);
      AtomicFiles.write(
          Path.of(experiment.getReferenceFrontDirectory(), problem.getReferenceFront()),
          ReferenceFront.text(optimum.isPresent() ? optimum.getAsDouble() : bestFound(problem)));
    }
  }

  private double bestFound(ExperimentProblem<DoubleSolution> problem) throws IOException {
    double best = Double.POSITIVE_INFINITY;
    for (String algorithm :
        experiment.getAlgorithmList().stream()
            .map(run -> run.getAlgorithmTag())
            .distinct()
            .toList()) {
      Path folder = SingleObjectiveRun.folder(experiment, algorithm, problem.getTag());
      for (int run = 0; run < experiment.getIndependentRuns(); run++) {
        Path file = folder.resolve(experiment.getOutputParetoFrontFileName() + run + ".csv");
        double[] row = FunRow.best(VectorUtils.readVectors(file.toString(), ","));
        if (FunRow.feasible(row)) {
          best = Math.min(best, row[FunRow.OBJECTIVE]);
        }
      }
    }
    // With no feasible run every error is the penalty, and any reference will do.
    return Double.isFinite(best) ? best : 0;
  }
}
