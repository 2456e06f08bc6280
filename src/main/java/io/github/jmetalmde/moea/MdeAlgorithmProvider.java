package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.problem.Problem;

/** Gives MOEA's {@code AlgorithmFactory} every algorithm on this library's engine. */
@Internal
public final class MdeAlgorithmProvider extends RegisteredAlgorithmProvider {
  /** These are MOEA's own, and the order of the classpath must not decide which one a user gets. */
  private static final Map<String, String> RENAMED =
      Map.of("DE", "DE-rand-1", "CMAES", "mde-CMAES");

  public MdeAlgorithmProvider() {
    for (AlgorithmEntry entry : Algorithms.own()) {
      String name = RENAMED.getOrDefault(entry.name(), entry.name());
      register((properties, problem) -> create(name, entry, properties, problem), name);
      registerDiagnosticToolAlgorithm(name);
    }
  }

  @Override
  public @Nullable Algorithm getAlgorithm(
      String name, TypedProperties properties, Problem problem) {
    return super.getAlgorithm(
        Names.find(name, getRegisteredAlgorithms()).orElse(name), properties, problem);
  }

  private static Algorithm create(
      String name, AlgorithmEntry entry, TypedProperties properties, Problem problem) {
    try {
      var algorithm = new SteppedAlgorithm(name, entry, problem);
      algorithm.applyConfiguration(properties);
      return algorithm;
    } catch (BadInputException refusal) {
      // MOEA would wrap it in an exception whose whole message is the name.
      throw new ProviderException(name + ": " + refusal.getMessage(), refusal);
    }
  }
}
