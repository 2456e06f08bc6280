package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.List;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's DE selection, which also finds the best member and refuses too small a population. */
final class DonorSelection extends DifferentialEvolutionSelection {
  private final MutationScheme scheme;
  private final MdeCrossover crossover;

  DonorSelection(MutationScheme scheme, MdeCrossover crossover) {
    super(scheme.randomMembers(), false);
    this.scheme = scheme;
    this.crossover = crossover;
  }

  @Override
  public List<DoubleSolution> execute(List<DoubleSolution> population) {
    Require.population(scheme.name(), population.size(), scheme.randomMembers() + 1);
    if (scheme.usesBest()) {
      crossover.setBestSolution(bestOf(population));
    }
    return super.execute(population);
  }

  private DoubleSolution bestOf(List<DoubleSolution> population) {
    DoubleSolution best = population.get(0);
    if (best.objectives().length != 1) {
      throw new BadInputException(
          "%s needs a single best member, which %s objectives do not define. Use MDE1 or MDE4."
              .formatted(scheme.name(), best.objectives().length));
    }
    for (DoubleSolution member : population) {
      if (Feasibility.beats(member, best)) {
        best = member;
      }
    }
    return best;
  }
}
