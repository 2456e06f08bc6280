package io.github.jmetalmde.cli;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.catalog.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code mde solve} that set parameters and stopping rules. */
final class SettingOptions {
  @Option(names = "--dimension", paramLabel = "N", description = "Number of variables.")
  private @Nullable Long dimension;

  @Option(names = "--instance", paramLabel = "N", description = "Instance of a BBOB function.")
  private @Nullable Long instance;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Population size; 10n means ten for each variable.")
  private @Nullable String population;

  @Option(names = "--cr", paramLabel = "X", description = "Crossover rate, from 0 to 1.")
  private @Nullable Double cr;

  @Option(names = "--f", paramLabel = "X", description = "Classic scale factor F.")
  private @Nullable Double f;

  @Option(names = "--scale", paramLabel = "X", description = "Scale of the Laplace factor L.")
  private @Nullable Double scale;

  @Option(
      names = "--repair",
      paramLabel = "MODE",
      description = "For relays: none, raise or tighten (the default).")
  private @Nullable String repair;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any other parameter that \"mde list\" shows, or your own problem's optimum.")
  private Map<String, String> others = new LinkedHashMap<>();

  @Option(
      names = "--spread",
      paramLabel = "X",
      description = "Stop when the worst and best objective differ by less.")
  private @Nullable Double spread;

  @Option(
      names = "--generations",
      paramLabel = "N",
      description = "Stop after so many generations.")
  private @Nullable String generations;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Stop after exactly so many evaluations.")
  private @Nullable String evaluations;

  @Option(
      names = "--target-error",
      paramLabel = "X",
      description = "Stop within this distance of the known optimum.")
  private @Nullable Double targetError;

  @Option(
      names = "--target-objective",
      paramLabel = "X",
      description = "Stop at this objective or a better one.")
  private @Nullable Double targetObjective;

  @Option(names = "--seconds", paramLabel = "X", description = "Stop after this time.")
  private @Nullable Double seconds;

  Settings settings() {
    Settings settings = Settings.NONE;
    for (var other : others.entrySet()) {
      settings = settings.with(Parameter.named(other.getKey()), Values.typed(other.getValue()));
    }
    return settings
        .with(Parameter.DIMENSION, dimension)
        .with(Parameter.INSTANCE, instance)
        .with(Parameter.POPULATION, population == null ? null : Values.typed(population))
        .with(Parameter.CR, cr)
        .with(Parameter.F, f)
        .with(Parameter.SCALE, scale)
        .with(Parameter.REPAIR, repair);
  }

  @Nullable Stop stop() {
    Map<String, Object> rules = new HashMap<>();
    rules.put("spread", spread);
    rules.put("generations", generations == null ? null : Values.typed(generations));
    rules.put("evaluations", evaluations == null ? null : Values.typed(evaluations));
    rules.put("target_error", targetError);
    rules.put("target_objective", targetObjective);
    rules.put("seconds", seconds);
    rules.values().removeIf(Objects::isNull);
    return StopRules.of(rules);
  }
}
