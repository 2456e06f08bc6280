package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Lshade}, with a first population of 18n for n variables. The population shrinks
 * over the budget, so a stopping rule with no limit on evaluations gets one of 10,000n.
 */
public final class LshadeBuilder extends DeBuilder<LshadeBuilder>
    implements AlgorithmBuilder<Lshade> {
  private ShadeRules rules = ShadeRules.LSHADE;

  public LshadeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 18 * dimension);
  }

  /**
   * Sets whether a memory slot in which only CR = 0 succeeded stays so for good, as the paper's
   * pseudo-code reads. Unless set, it recovers at its next update, as in the author's program.
   */
  public LshadeBuilder setPermanentTerminalCr(boolean permanent) {
    rules = permanent ? ShadeRules.LSHADE_PERMANENT : ShadeRules.LSHADE;
    return this;
  }

  @Override
  public Lshade build() {
    return new Lshade(ShadeVariant.setup("LSHADE", this), rules);
  }

  @Override
  LshadeBuilder self() {
    return this;
  }
}
