package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Lsrtde}, with a first population of 20n for n variables. The population shrinks
 * over the budget, so a stopping rule with no limit on evaluations gets one of 10,000n.
 */
public final class LsrtdeBuilder extends DeBuilder<LsrtdeBuilder>
    implements AlgorithmBuilder<Lsrtde> {
  private boolean immediate = true;

  public LsrtdeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 20 * dimension);
  }

  /**
   * Sets whether each trial sees the successes just before it, as in the authors' program and
   * unless set here. Otherwise a generation is one batch, which threads can share, but which does
   * much worse in narrow valleys.
   */
  public LsrtdeBuilder setImmediateUpdating(boolean immediate) {
    this.immediate = immediate;
    return this;
  }

  @Override
  public Lsrtde build() {
    return new Lsrtde(ShadeVariant.setup("LSRTDE", this), immediate);
  }

  @Override
  LsrtdeBuilder self() {
    return this;
  }
}
