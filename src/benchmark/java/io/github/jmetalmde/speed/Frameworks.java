package io.github.jmetalmde.speed;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Solutions;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.util.bounds.Bounds;

/** jMetal's and MOEA Framework's rand/1/bin and Commons Math's CMA-ES, as their manuals set up. */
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

  /** It ends by itself once it has converged, so it is restarted until the budget is spent. */
  static double commonsCmaes(ArrayProblem function, int evaluations) {
    int n = function.numberOfVariables();
    Box box = Evaluator.searchableBox(function);
    double[] lower = IntStream.range(0, n).mapToDouble(box::lower).toArray();
    double[] upper = IntStream.range(0, n).mapToDouble(box::upper).toArray();
    double[] sigma = IntStream.range(0, n).mapToDouble(j -> 0.2 * (upper[j] - lower[j])).toArray();
    double[] noConstraints = {};
    var optimizer =
        new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new MersenneTwister(), false, null);
    double best = Double.POSITIVE_INFINITY;
    for (int left = evaluations; left > 0; left -= optimizer.getEvaluations()) {
      PointValuePair found =
          optimizer.optimize(
              new MaxEval(left),
              new ObjectiveFunction(x -> function.evaluate(x, noConstraints)),
              GoalType.MINIMIZE,
              new InitialGuess(Solutions.variables(function.createSolution())),
              new SimpleBounds(lower, upper),
              new CMAESOptimizer.Sigma(sigma),
              new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(n))));
      best = Math.min(best, found.getValue());
    }
    return best;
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
