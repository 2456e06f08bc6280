package examples;

import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.operator.MdeCrossover;
import io.github.jmetalmde.operator.Scheme;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** MDE5 as the operator of jMetal's own differential evolution. */
public final class OperatorInJmetal {
  private OperatorInJmetal() {}

  public static void main(String[] args) {
    JMetalRandom.getInstance().setSeed(1);
    var crossover = new MdeCrossover(Scheme.MDE5, 0.2);
    var algorithm =
        new DifferentialEvolutionBuilder(new Sphere(10))
            .setCrossover(crossover)
            .setSelection(crossover.selection())
            .setPopulationSize(50)
            .setMaxEvaluations(15_000)
            .build();
    algorithm.run();

    System.out.println("objective: " + algorithm.result().objectives()[0]);
  }
}
