package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import java.util.Map;

/** Opposition-based DE (Rahnamayan, Tizhoosh and Salama, 2008). */
public final class Ode extends DeAlgorithm {
  private final Strategy strategy;
  private final double jumpingRate;

  Ode(Setup setup, Strategy strategy, double jumpingRate) {
    super(setup);
    this.strategy = strategy;
    this.jumpingRate = jumpingRate;
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new OppositionVariant(checked, strategy, jumpingRate, draws);
  }

  @Override
  Map<String, Object> ownSettings() {
    Map<String, Object> settings = strategy.settings();
    settings.put("jumping_rate", jumpingRate);
    return settings;
  }

  @Override
  public String description() {
    return "Opposition-based differential evolution";
  }
}
