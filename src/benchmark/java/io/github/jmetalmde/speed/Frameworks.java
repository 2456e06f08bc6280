package io.github.jmetalmde.speed;

import io.github.jmetalmde.problem.ArrayProblem;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.util.bounds.Bounds;

/** The rand/1/bin that jMetal and MOEA Framework ship, set up as their manuals do. */
final class Frameworks {
  private Frameworks() {}

  static double jmetal(ArrayProblem function, int population, int evaluations) {
    var algorithm =
        new DifferentialEvolutionBuilder(new OrdinaryProblem(function))
            .setCrossover(
                new DifferentialEvolutionCrossover(
                    Contender.CR, Contender.F, DE_VARIANT.RAND_1_BIN))
            .setPopulationSize(population)
            .setMaxEvaluations(evaluations)
            .build();
    algorithm.run();
    return algorithm.result().objectives()[0];
  }

  static double moea(ArrayProblem function, int population, int evaluations) {
    var algorithm = new DifferentialEvolution(new MoeaProblem(function));
    algorithm.setInitialPopulationSize(population);
    algorithm.setVariation(new DifferentialEvolutionVariation(Contender.CR, Contender.F));
    algorithm.run(evaluations);
    return algorithm.getResult().get(0).getObjectiveValue(0);
  }

  private static final class MoeaProblem extends AbstractProblem {
    private static final double[] NO_CONSTRAINTS = {};

    private final ArrayProblem function;

    MoeaProblem(ArrayProblem function) {
      super(function.numberOfVariables(), 1);
      this.function = function;
    }

    @Override
    public void evaluate(Solution solution) {
      solution.setObjectiveValue(
          0, function.evaluate(RealVariable.getReal(solution), NO_CONSTRAINTS));
    }

    @Override
    public Solution newSolution() {
      var solution = new Solution(numberOfVariables, 1);
      for (int j = 0; j < numberOfVariables; j++) {
        Bounds<Double> bounds = function.variableBounds().get(j);
        solution.setVariable(j, new RealVariable(bounds.getLowerBound(), bounds.getUpperBound()));
      }
      return solution;
    }
  }
}
