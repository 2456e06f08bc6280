package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;

/**
 * current-to-pbest/1/bin, as L-SHADE and jSO use it: x + Fw·(x(pbest) − x) + F·(x(r1) − x(r2)). A
 * coordinate out of bounds goes midway between the target and the bound.
 */
@Internal
public final class PbestTrialMaker implements Serializable {
  private final Box box;
  private final Draws draws;
  private final int[] chosen;

  public PbestTrialMaker(Box box, Draws draws) {
    this.box = box;
    this.draws = draws;
    chosen = new int[box.dimension()];
  }

  /** Writes {@code trial}; {@code first} and {@code second} are x(r1) and x(r2). */
  public void trial(
      double[] target,
      double[] pbest,
      double[] first,
      double[] second,
      double cr,
      double f,
      double fw,
      double[] trial) {
    System.arraycopy(target, 0, trial, 0, trial.length);
    int count = Crossover.BINOMIAL.choose(cr, draws, chosen);
    for (int k = 0; k < count; k++) {
      int j = chosen[k];
      double value = target[j] + fw * (pbest[j] - target[j]) + f * (first[j] - second[j]);
      trial[j] =
          box.contains(j, value)
              ? value
              : BoundHandling.MIDPOINT.bringBack(value, target[j], box, j, draws);
    }
  }
}
