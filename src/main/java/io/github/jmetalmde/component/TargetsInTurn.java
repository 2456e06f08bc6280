package io.github.jmetalmde.component;

import io.github.jmetalmde.operator.MutationScheme;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.component.catalogue.ea.selection.Selection;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** DE's mating pool. jMetal's own component never moves on from one target within a generation. */
final class TargetsInTurn implements Selection<DoubleSolution> {
  private final MutationScheme scheme;
  private final int trials;
  private final DifferentialEvolutionSelection donors;
  private int next;

  TargetsInTurn(MutationScheme scheme, int trials) {
    this.scheme = scheme;
    this.trials = trials;
    donors = new DifferentialEvolutionSelection(scheme.randomMembers(), false);
  }

  @Override
  public List<DoubleSolution> select(List<DoubleSolution> population) {
    Require.population(scheme.name(), population.size(), scheme.randomMembers() + 1);
    List<DoubleSolution> pool = new ArrayList<>();
    for (int i = 0; i < trials; i++) {
      int target = next % population.size();
      next = target + 1;
      if (scheme.randomMembers() > 0) {
        donors.setIndex(target);
        pool.addAll(donors.execute(population));
      }
      pool.add(population.get(target));
    }
    return pool;
  }
}
