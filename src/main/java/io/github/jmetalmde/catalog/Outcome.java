package io.github.jmetalmde.catalog;

import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.Internal;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** How one run ended. */
@Internal
public record Outcome(DoubleSolution best, long evaluations, StopReason reason, double seconds) {
  public double objective() {
    return best.objectives()[0];
  }

  public double violation() {
    return Feasibility.violation(best);
  }

  public boolean feasible() {
    return violation() == 0;
  }
}
