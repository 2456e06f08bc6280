package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.algorithm.auto.Turns;
import io.github.jmetalmde.operator.Draws;

/**
 * Active CMA-ES, restarted with a doubled population (IPOP): the covariance search of {@link
 * AutoMde} alone. Above 100 variables its covariance is diagonal. Its {@link #population()} is its
 * best point.
 */
public final class Cmaes extends DeAlgorithm {
  Cmaes(Setup setup) {
    super(setup);
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new TurnsVariant(
        Turns.ofCovarianceSearch(TurnsVariant.space(checked), checked.initialPoints(), draws));
  }

  @Override
  public String description() {
    return "Active CMA-ES, restarted with a doubled population";
  }
}
