package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.support.Require;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/**
 * jMetal's own single-objective algorithms as {@link Rival}s. None of them looks at constraints: on
 * a constrained problem the result is the best feasible point that the search happened to visit.
 */
public final class JmetalRivals {
  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final int DE_POPULATION = 100;
  private static final int DE_DONORS = 3;
  private static final int PSO_INFORMANTS = 3;
  private static final int CMAES_OFFSPRING = 10;
  private static final int CMAES_MOST_VARIABLES = 1000;

  private JmetalRivals() {}

  /** rand/1/bin with 100 members, clamped at the bounds. jMetal's own CR and F are both 0.5. */
  public static RivalBuilder de(DoubleProblem problem, double cr, double f) {
    Require.probability("cr", cr);
    Require.positive("f", f);
    RivalBuilder.Factory factory =
        counted ->
            new DifferentialEvolution(
                counted,
                NO_LIMIT,
                counted.populationSize(),
                new DifferentialEvolutionCrossover(cr, f, DE_VARIANT.RAND_1_BIN),
                new DifferentialEvolutionSelection(),
                new SequentialSolutionListEvaluator<>());
    return new RivalBuilder("jMetal-DE", problem, DE_POPULATION, factory)
        .setLeastPopulationSize(DE_DONORS + 1)
        .recordSetting("cr", cr)
        .recordSetting("f", f);
  }

  /**
   * Standard PSO 2007, with 10 + 2√n particles and three informants each. jMetal's PSO 2011 is not
   * offered: it replaces the global generator with one seeded by the clock.
   */
  public static RivalBuilder pso(DoubleProblem problem) {
    int particles = 10 + (int) (2 * Math.sqrt(problem.numberOfVariables()));
    RivalBuilder.Factory factory =
        counted ->
            new StandardPSO2007(
                counted,
                counted.populationSize(),
                NO_LIMIT,
                PSO_INFORMANTS,
                new SequentialSolutionListEvaluator<>());
    return new RivalBuilder("jMetal-PSO", problem, particles, factory)
        .setLeastPopulationSize(PSO_INFORMANTS + 1);
  }

  /**
   * CMA-ES with 10 offspring, for at most 1000 variables. It starts at a random point with a step
   * of 0.3 of the mean range. It never restarts, and ends by itself once its covariance matrix
   * degenerates, which may be well before the budget.
   *
   * <p>jMetal 6.6 miscomputes the inverse root of that matrix, and so stalls even on a sphere with
   * 10 variables. The root is corrected after each generation here, so that the rival is a working
   * CMA-ES.
   */
  public static RivalBuilder cmaes(DoubleProblem problem) {
    Require.between(
        "The dimension for jMetal-CMAES", problem.numberOfVariables(), 1, CMAES_MOST_VARIABLES);
    return new RivalBuilder(
            "jMetal-CMAES", problem, CMAES_OFFSPRING, counted -> new MendedCmaes(counted, problem))
        .setLeastPopulationSize(2);
  }
}
