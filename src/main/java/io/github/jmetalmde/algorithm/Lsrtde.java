package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import java.util.Map;

/** L-SRTDE: DE that adapts to its rate of success (Stanovov and Semenkin, 2024). */
public final class Lsrtde extends DeAlgorithm {
  private final boolean immediate;

  Lsrtde(Setup setup, boolean immediate) {
    super(setup);
    this.immediate = immediate;
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new SuccessRateVariant(checked, immediate, draws);
  }

  @Override
  Map<String, Object> ownSettings() {
    return Map.of("updating", immediate ? "immediate" : "batch");
  }

  @Override
  public String description() {
    return "L-SRTDE: success-rate adaptive differential evolution with a shrinking population";
  }
}
