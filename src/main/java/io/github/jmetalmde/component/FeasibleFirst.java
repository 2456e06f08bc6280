package io.github.jmetalmde.component;

import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.BadInputException;
import java.io.Serializable;
import java.util.Comparator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * This library's order on single-objective solutions, the best first: feasible before infeasible,
 * then less violation, then the lower objective, and NaN last. With it, jMetal's {@code
 * PairwiseReplacement} is DE's selection (the paper's Eq. 7).
 */
public final class FeasibleFirst implements Comparator<DoubleSolution>, Serializable {
  public FeasibleFirst() {}

  @Override
  public int compare(DoubleSolution one, DoubleSolution other) {
    if (one.objectives().length != 1) {
      throw new BadInputException(
          "FeasibleFirst orders by one objective, but got %s. Use a dominance comparator."
              .formatted(one.objectives().length));
    }
    return Boolean.compare(Feasibility.beats(other, one), Feasibility.beats(one, other));
  }
}
