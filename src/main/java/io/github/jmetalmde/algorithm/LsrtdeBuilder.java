package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Lsrtde}, with a first population of 20n for n variables. The population shrinks
 * over the budget, so a stopping rule with no limit on evaluations gets one of 10,000n.
 */
public final class LsrtdeBuilder extends DeBuilder<LsrtdeBuilder>
    implements AlgorithmBuilder<Lsrtde> {
  private boolean immediate;

  public LsrtdeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 20 * dimension);
  }

  /**
   * Sets whether each trial sees the successes just before it, as in the authors' program. That
   * does better in narrow valleys, but leaves an evaluator one point at a time. Unless set, a
   * generation is one batch.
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
