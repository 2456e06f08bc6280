package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Lshade}, with a first population of 18n for n variables. The population shrinks
 * over the budget, so a stopping rule with no limit on evaluations gets one of 10,000n.
 */
public final class LshadeBuilder extends DeBuilder<LshadeBuilder>
    implements AlgorithmBuilder<Lshade> {
  public LshadeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 18 * dimension);
  }

  @Override
  public Lshade build() {
    return new Lshade(ShadeVariant.setup("LSHADE", this));
  }

  @Override
  LshadeBuilder self() {
    return this;
  }
}
