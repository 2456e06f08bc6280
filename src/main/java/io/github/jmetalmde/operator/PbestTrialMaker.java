package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;

/**
 * current-to-pbest/1/bin, as L-SHADE, jSO and L-SRTDE use it: x + Fw·(x(pbest) − x) + F·(x(r1) −
 * x(r2)).
 */
@Internal
public final class PbestTrialMaker implements Serializable {
  private final Box box;
  private final BoundHandling bounds;
  private final Draws draws;
  private final int[] chosen;

  public PbestTrialMaker(Box box, BoundHandling bounds, Draws draws) {
    this.bounds = bounds;
    this.box = box;
    this.draws = draws;
    chosen = new int[box.dimension()];
  }

  /**
   * Writes {@code trial}, and says how many coordinates it took from the mutant. {@code first} and
   * {@code second} are x(r1) and x(r2).
   */
  public int trial(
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
      trial[j] = box.contains(j, value) ? value : bounds.bringBack(value, target[j], box, j, draws);
    }
    return count;
  }
}
