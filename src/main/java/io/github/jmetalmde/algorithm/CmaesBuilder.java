package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Cmaes}. It takes its settings as {@link AutoMdeBuilder} does. */
public final class CmaesBuilder extends DeBuilder<CmaesBuilder> implements AlgorithmBuilder<Cmaes> {
  public CmaesBuilder(DoubleProblem problem) {
    super(problem, dimension -> Setup.NO_POPULATION);
  }

  @Override
  public Cmaes build() {
    return new Cmaes(TurnsVariant.setup("CMAES", this));
  }

  @Override
  CmaesBuilder self() {
    return this;
  }
}
