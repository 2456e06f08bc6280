package examples;

import io.github.jmetalmde.component.MdeVariation;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.RankingAndDensityEstimatorReplacement;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

/** NSGA-II with MDE1 in place of SBX, on ZDT1, judged by Lab's hypervolume. */
public final class LaplaceOnZdt1 {
  private static final int POPULATION = 50;
  private static final int EVALUATIONS = 10_000;

  private LaplaceOnZdt1() {}

  static EvolutionaryAlgorithm<DoubleSolution> withMde1(DoubleProblem problem) {
    // ZDT1's front lies on the bounds, which clamping reaches and redrawing does not.
    var strategy = Strategy.of(Scheme.MDE1).withBoundHandling(BoundHandling.CLAMP);
    var variation = new MdeVariation(problem, strategy, POPULATION);
    return new EvolutionaryAlgorithm<>(
        "NSGAIIMDE1",
        new RandomSolutionsCreation<>(problem, POPULATION),
        new SequentialEvaluation<>(problem),
        new TerminationByEvaluations(EVALUATIONS),
        variation.selection(),
        variation,
        new RankingAndDensityEstimatorReplacement<>(
            new FastNonDominatedSortRanking<>(),
            new CrowdingDistanceDensityEstimator<>(),
            RankingAndDensityEstimatorReplacement.RemovalPolicy.ONE_SHOT));
  }

  static EvolutionaryAlgorithm<DoubleSolution> withSbx(DoubleProblem problem) {
    var mutation = new PolynomialMutation(1.0 / problem.numberOfVariables(), 20);
    return new NSGAIIBuilder<>(problem, POPULATION, POPULATION, new SBXCrossover(0.9, 20), mutation)
        .setTermination(new TerminationByEvaluations(EVALUATIONS))
        .build();
  }

  /** The arguments are the folder for the results and the number of runs. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "results"));
    int repeats = args.length > 1 ? Integer.parseInt(args[1]) : 25;
    Files.write(folder.resolve("ZDT1.csv"), trueFront());

    var problem = new ExperimentProblem<>(new ZDT1());
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < repeats; run++) {
      runs.add(new ExperimentAlgorithm<>(withMde1(new ZDT1()), problem, run));
      runs.add(new ExperimentAlgorithm<>(withSbx(new ZDT1()), problem, run));
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("LaplaceOnZdt1")
            .setAlgorithmList(runs)
            .setProblemList(List.of(problem))
            .setIndependentRuns(repeats)
            .setExperimentBaseDirectory(folder.toString())
            .setReferenceFrontDirectory(folder.toString())
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndicatorList(List.of(new PISAHypervolume()))
            .build();

    // One at a time: components share jMetal's one generator, so parallel runs would not repeat.
    for (var run : runs) {
      JMetalRandom.getInstance().setSeed(run.getRunId());
      run.runAlgorithm(experiment);
    }
    new ComputeQualityIndicators<>(experiment).run();

    for (String tag : List.of("NSGAIIMDE1", "NSGAII")) {
      Path file = Path.of(experiment.getExperimentBaseDirectory(), "data", tag, "ZDT1", "HV");
      var volumes = Files.readAllLines(file).stream().mapToDouble(Double::parseDouble);
      System.out.println(tag + ": " + volumes.average().orElseThrow());
    }
  }

  private static List<String> trueFront() {
    return IntStream.rangeClosed(0, 1000)
        .mapToObj(i -> i / 1000.0 + "," + (1 - Math.sqrt(i / 1000.0)))
        .toList();
  }
}
