package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;

/** L-SRTDE: DE that adapts to its rate of success (Stanovov and Semenkin, 2024). */
public final class Lsrtde extends DeAlgorithm {
  Lsrtde(Setup setup) {
    super(setup);
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new SuccessRateVariant(checked, draws);
  }

  @Override
  public String description() {
    return "L-SRTDE: success-rate adaptive differential evolution with a shrinking population";
  }
}
