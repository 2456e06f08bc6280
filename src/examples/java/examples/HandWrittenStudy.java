package examples;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.benchmark.Ackley;
import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.report.GenerateReport;
import io.github.jmetalmde.study.lab.ErrorIndicator;
import io.github.jmetalmde.study.lab.EvaluationsIndicator;
import io.github.jmetalmde.study.lab.FailureIndicator;
import io.github.jmetalmde.study.lab.GenerateOptimumReferences;
import io.github.jmetalmde.study.lab.SingleObjectiveRun;
import io.github.jmetalmde.study.stats.GeneratePairwiseTables;
import io.github.jmetalmde.study.stats.GenerateRankTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** This library's algorithms and indicators in a jMetal Lab study that is put together by hand. */
public final class HandWrittenStudy {
  private static final int RUNS = 10;

  private HandWrittenStudy() {}

  /** The argument is the folder for the results. */
  public static void main(String[] args) throws IOException {
    String folder = args.length > 0 ? args[0] : "results";

    List<ExperimentProblem<DoubleSolution>> problems = new ArrayList<>();
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (ArrayProblem problem : List.of(new Sphere(10), new Ackley(10), new Rastrigin(10))) {
      var tagged = new ExperimentProblem<>(problem);
      problems.add(tagged);
      for (Scheme scheme : List.of(Scheme.DE, Scheme.MDE5)) {
        for (int run = 0; run < RUNS; run++) {
          var algorithm = new MdeBuilder(problem, scheme).setSeed(run).build();
          runs.add(new SingleObjectiveRun(algorithm, scheme.name(), tagged, run));
        }
      }
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("HandWritten")
            .setAlgorithmList(runs)
            .setProblemList(problems)
            .setIndependentRuns(RUNS)
            .setExperimentBaseDirectory(folder)
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndicatorList(
                List.of(
                    new ErrorIndicator(), new EvaluationsIndicator(), new FailureIndicator(1e-3)))
            .build();

    new ExecuteAlgorithms<>(experiment).run();
    new GenerateOptimumReferences(experiment).run();
    new ComputeQualityIndicators<>(experiment).run();
    new GenerateLatexTablesWithStatistics(experiment).run();
    new GenerateRankTables(experiment).run();
    new GeneratePairwiseTables(experiment).run();
    new GenerateReport(experiment).run();

    System.out.println("results: " + experiment.getExperimentBaseDirectory());
  }
}
