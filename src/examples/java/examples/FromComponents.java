package examples;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.component.FeasibleFirst;
import io.github.jmetalmde.component.MdeVariation;
import io.github.jmetalmde.component.TerminationByStop;
import io.github.jmetalmde.docr.solve.ThreeBusProblem;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import java.util.Collections;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.PairwiseReplacement;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** MDE5 assembled from jMetal's components. */
public final class FromComponents {
  private FromComponents() {}

  public static void main(String[] args) {
    JMetalRandom.getInstance().setSeed(1);
    var problem = new ThreeBusProblem();
    var variation = new MdeVariation(problem, Strategy.of(Scheme.MDE5), 50);
    var algorithm =
        new EvolutionaryAlgorithm<>(
            "MDE5",
            new RandomSolutionsCreation<>(problem, 50),
            new SequentialEvaluation<>(problem),
            new TerminationByStop(problem, Stop.paper()),
            variation.selection(),
            variation,
            new PairwiseReplacement<>(new FeasibleFirst()));
    algorithm.run();
    var best = Collections.min(algorithm.result(), new FeasibleFirst());

    System.out.println("objective: " + best.objectives()[0]);
    System.out.println("evaluations: " + algorithm.numberOfEvaluations());
  }
}
