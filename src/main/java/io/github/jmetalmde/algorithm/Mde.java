package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import java.util.Map;

/** Differential evolution with one mutation scheme: classic DE, MDE1 to MDE5, or your own. */
public final class Mde extends DeAlgorithm {
  private final Strategy strategy;

  Mde(Setup setup, Strategy strategy) {
    super(setup);
    this.strategy = strategy;
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new SchemeVariant(checked, strategy, draws);
  }

  @Override
  Map<String, Object> ownSettings() {
    return strategy.settings();
  }

  @Override
  public String description() {
    return "Differential evolution with the mutation scheme " + name();
  }
}
