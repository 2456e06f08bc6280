package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's DE selection, which also finds the best member and refuses too small a population. */
final class DonorSelection extends DifferentialEvolutionSelection {
  /** GDE3 takes this many parents from the selected ones for each target. */
  static final int USUAL_PARENTS = 3;

  private final MutationScheme scheme;
  private final MdeCrossover crossover;
  private List<DoubleSolution> latest = List.of();
  private int target;

  DonorSelection(MutationScheme scheme, MdeCrossover crossover) {
    super(scheme.randomMembers(), false);
    this.scheme = scheme;
    this.crossover = crossover;
  }

  static void requireOneObjective(MutationScheme scheme, DoubleSolution member) {
    if (member.objectives().length != 1) {
      throw new BadInputException(
          "%s needs a single best %s, which %s objectives do not define. Use MDE1 or MDE4."
              .formatted(
                  scheme.name(),
                  scheme.usesBest() ? "member" : "mutant",
                  member.objectives().length));
    }
  }

  @Override
  public void setIndex(int index) {
    super.setIndex(index);
    target = index;
  }

  /** The random members, and after them the target as often as makes three parents. */
  @Override
  public List<DoubleSolution> execute(List<DoubleSolution> population) {
    Require.population(scheme.name(), population.size(), scheme.randomMembers() + 1);
    if (scheme.usesBest()) {
      crossover.setBestSolution(bestOf(population));
    }
    latest = population;
    crossover.selectedBy(this);
    List<DoubleSolution> parents = new ArrayList<>(super.execute(population));
    while (parents.size() < USUAL_PARENTS) {
      parents.add(population.get(target));
    }
    return parents;
  }

  /** New random members for {@code member} of the population that was last selected from. */
  List<DoubleSolution> pickAgain(DoubleSolution member) {
    setIndex(Math.max(0, latest.indexOf(member)));
    return super.execute(latest);
  }

  private DoubleSolution bestOf(List<DoubleSolution> population) {
    DoubleSolution best = population.get(0);
    requireOneObjective(scheme, best);
    for (DoubleSolution member : population) {
      if (Feasibility.beats(member, best)) {
        best = member;
      }
    }
    return best;
  }
}
