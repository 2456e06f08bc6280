package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;

/** L-SHADE with schedules for F, CR and the pull to the best (Brest and others, 2017). */
public final class Jso extends DeAlgorithm {
  Jso(Setup setup) {
    super(setup);
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new ShadeVariant(checked, ShadeRules.JSO, draws);
  }

  @Override
  public String description() {
    return "jSO: L-SHADE with scheduled parameters and a weighted pull to the best";
  }
}
