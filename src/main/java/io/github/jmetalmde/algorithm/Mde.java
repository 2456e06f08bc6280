package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.support.ClassFiles;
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
    Map<String, Object> settings = strategy.settings();
    Class<?> scheme = strategy.scheme().getClass();
    if (!ClassFiles.isOurs(scheme)) {
      settings.put("scheme_" + ClassFiles.KEY, ClassFiles.checksum(scheme));
    }
    return settings;
  }

  @Override
  public String description() {
    return "Differential evolution with the mutation scheme " + name();
  }
}
