package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link AutoMde}, which has no parameters. A population size is refused.
 *
 * <p>It restarts where another algorithm would converge, so it ignores a rule on spread. A run with
 * no limit on evaluations, generations or time ends after 10,000n evaluations for n variables.
 *
 * <p>An initial population may have any size. It is the first batch, and every search begins its
 * first run from the best of it.
 */
public final class AutoMdeBuilder extends DeBuilder<AutoMdeBuilder>
    implements AlgorithmBuilder<AutoMde> {
  public AutoMdeBuilder(DoubleProblem problem) {
    super(problem, dimension -> Setup.NO_POPULATION);
  }

  @Override
  public AutoMde build() {
    return new AutoMde(TurnsVariant.setup("AutoMDE", this));
  }

  @Override
  AutoMdeBuilder self() {
    return this;
  }
}
