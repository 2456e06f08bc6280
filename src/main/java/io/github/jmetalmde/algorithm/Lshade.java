package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;

/** Success-history adaptive DE with a shrinking population (Tanabe and Fukunaga, 2014). */
public final class Lshade extends DeAlgorithm {
  Lshade(Setup setup) {
    super(setup);
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new ShadeVariant(checked, ShadeRules.LSHADE, draws);
  }

  @Override
  public String description() {
    return "L-SHADE: success-history adaptive differential evolution with a shrinking population";
  }
}
