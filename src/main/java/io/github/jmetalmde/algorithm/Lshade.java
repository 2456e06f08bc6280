package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import java.util.Map;

/** Success-history adaptive DE with a shrinking population (Tanabe and Fukunaga, 2014). */
public final class Lshade extends DeAlgorithm {
  private final ShadeRules rules;

  Lshade(Setup setup, ShadeRules rules) {
    super(setup);
    this.rules = rules;
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new ShadeVariant(checked, rules, draws);
  }

  @Override
  Map<String, Object> ownSettings() {
    return Map.of("terminal_cr", rules.terminalIsPermanent ? "permanent" : "recovers");
  }

  @Override
  public String description() {
    return "L-SHADE: success-history adaptive differential evolution with a shrinking population";
  }
}
