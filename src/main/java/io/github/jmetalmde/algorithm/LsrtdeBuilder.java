package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Lsrtde}, with a first population of 20n for n variables. The population shrinks
 * over the budget, so a stopping rule with no limit on evaluations gets one of 10,000n.
 */
public final class LsrtdeBuilder extends DeBuilder<LsrtdeBuilder>
    implements AlgorithmBuilder<Lsrtde> {
  public LsrtdeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 20 * dimension);
  }

  @Override
  public Lsrtde build() {
    return new Lsrtde(ShadeVariant.setup("LSRTDE", this));
  }

  @Override
  LsrtdeBuilder self() {
    return this;
  }
}
