package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import java.util.Map;

/**
 * DE with preferential crossover (Ali, 2007). This is a reconstruction from descriptions of the
 * method, not from the original paper.
 */
public final class Depc extends DeAlgorithm {
  private final Strategy strategy;

  Depc(Setup setup, Strategy strategy) {
    super(setup);
    this.strategy = strategy;
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new PreferentialVariant(checked, strategy, draws);
  }

  @Override
  Map<String, Object> ownSettings() {
    return Map.of("cr", strategy.cr());
  }

  @Override
  public String description() {
    return "Differential evolution with preferential crossover, reconstructed";
  }
}
