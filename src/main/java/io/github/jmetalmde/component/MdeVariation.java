package io.github.jmetalmde.component;

import io.github.jmetalmde.operator.MdeCrossover;
import io.github.jmetalmde.operator.MutationScheme;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uma.jmetal.component.catalogue.ea.selection.Selection;
import org.uma.jmetal.component.catalogue.ea.variation.Variation;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Any {@link MutationScheme} and its crossover as a {@link Variation}. It draws from {@link
 * JMetalRandom}. Give each run one of its own.
 *
 * <p>The mating pool holds one group of parents for each trial: x(r1), x(r2) and so on, and the
 * target last. {@link #selection()} fills it as the paper does. Any other selection works too, such
 * as a tournament or that of jMetal's MOEA/D.
 */
public final class MdeVariation implements Variation<DoubleSolution> {
  private final MutationScheme scheme;
  private final MdeCrossover crossover;
  private final int trials;
  private MutationOperator<DoubleSolution> mutation = new NullMutation<>();

  /**
   * Makes {@code trials} offspring in each generation.
   *
   * @throws BadInputException if the problem has several objectives and the scheme needs a best
   *     member or a better mutant
   */
  public MdeVariation(DoubleProblem problem, Strategy strategy, int trials) {
    this.trials = Require.between("The number of trials", trials, 1, Limits.POPULATION);
    scheme = strategy.scheme();
    crossover = new MdeCrossover(strategy);
    boolean comparesMutants = scheme.candidates() > 1;
    if ((scheme.usesBest() || comparesMutants) && problem.numberOfObjectives() != 1) {
      throw new BadInputException(
          "%s needs a single best %s, which the %s objectives of %s do not define. Use MDE1 or MDE4."
              .formatted(
                  scheme.name(),
                  comparesMutants ? "mutant" : "member",
                  problem.numberOfObjectives(),
                  Evaluator.nameOf(problem)));
    }
    if (comparesMutants) {
      crossover.setProblem(problem);
    }
  }

  /** Applies {@code mutation} to every trial: polynomial mutation, say, or the relay repair. */
  public MdeVariation setMutation(MutationOperator<DoubleSolution> mutation) {
    this.mutation = mutation;
    return this;
  }

  /** Takes each member in turn as the target, with random members unlike it and each other. */
  public Selection<DoubleSolution> selection() {
    return new TargetsInTurn(scheme, trials);
  }

  @Override
  public List<DoubleSolution> variate(
      List<DoubleSolution> population, List<DoubleSolution> matingPool) {
    int groupSize = matingPool.size() / trials;
    if (groupSize < Math.max(1, scheme.randomMembers())) {
      throw new BadInputException(
          ("%s needs a mating pool of %s, but the algorithm gives %s. Give it this variation's"
                  + " selection(). MOEA/D must keep its own, so there use a scheme that needs fewer.")
              .formatted(scheme.name(), matingPoolSize(), matingPool.size()));
    }
    if (scheme.usesBest()) {
      crossover.setBestSolution(Collections.min(population, new FeasibleFirst()));
    }
    List<DoubleSolution> offspring = new ArrayList<>(trials);
    for (int i = 0; i < trials; i++) {
      List<DoubleSolution> group = matingPool.subList(i * groupSize, (i + 1) * groupSize);
      // jMetal's MOEA/D gives three parents. If the target must be a donor too, it is the base.
      List<DoubleSolution> donors =
          groupSize > scheme.randomMembers() ? group : crossover.baseFirst(group);
      offspring.add(mutation.execute(crossover.trial(group.get(groupSize - 1), donors)));
    }
    return offspring;
  }

  /** How many parents a selection should give. */
  public int matingPoolSize() {
    return trials * (scheme.randomMembers() + 1);
  }

  /**
   * What {@code EvolutionaryAlgorithm} adds to its count of evaluations in each generation. That is
   * the number of trials, and for MDE3 also the mutants that it evaluates, so the count is true.
   */
  public int offspringPopulationSize() {
    return scheme.candidates() == 1 ? trials : trials * (1 + scheme.candidates());
  }

  /** jMetal 6's name for {@link #matingPoolSize()}. */
  @Override
  public int getMatingPoolSize() {
    return matingPoolSize();
  }

  /** jMetal 6's name for {@link #offspringPopulationSize()}. */
  @Override
  public int getOffspringPopulationSize() {
    return offspringPopulationSize();
  }
}
