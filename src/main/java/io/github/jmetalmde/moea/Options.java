package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.TypedProperties;

/**
 * What MOEA's properties say about a run: the keys of a study file with {@code mde.} before them,
 * and MOEA's own names where it has them.
 *
 * @param stopRules under the keys of a study file, with a target objective in the problem's sign
 */
record Options(Settings settings, Map<String, Object> stopRules, @Nullable Long seed) {
  static final Options NONE = new Options(Settings.NONE, Map.of(), null);
  static final String BUDGET = "evaluations";

  private static final String PREFIX = "mde.";
  private static final String STOP_PREFIX = PREFIX + "stop.";
  private static final String SEED = PREFIX + "seed";
  private static final String POPULATION_SIZE = "populationSize";
  private static final String MAX_EVALUATIONS = "maxEvaluations";
  private static final Map<Parameter, String> MOEA_NAMES =
      Map.of(
          Parameter.POPULATION, POPULATION_SIZE,
          Parameter.CR, "de.crossoverRate",
          Parameter.F, "de.stepSize");

  /**
   * The given values of {@code parameters}. As is usual in MOEA, those of other parameters are left
   * unread, for its {@code warnIfUnaccessedProperties}.
   */
  static Settings settings(TypedProperties properties, Set<Parameter> parameters) {
    refuseUnknownKeys(properties);
    Settings settings = Settings.NONE;
    for (Parameter parameter : parameters) {
      String ours = PREFIX + parameter.key();
      String key = properties.contains(ours) ? ours : MOEA_NAMES.getOrDefault(parameter, ours);
      if (properties.contains(key)) {
        Settings earlier = settings;
        settings =
            BadInputException.within(key, () -> earlier.with(parameter, value(properties, key)));
      }
    }
    return settings;
  }

  /** These options, changed by whatever {@code properties} give. */
  Options with(TypedProperties properties, Set<Parameter> parameters) {
    Map<String, Object> rules = new TreeMap<>(stopRules);
    if (properties.contains(MAX_EVALUATIONS)) {
      addRule(rules, BUDGET, properties, MAX_EVALUATIONS);
    }
    for (String key : properties.keySet()) {
      if (lowerCase(key).startsWith(STOP_PREFIX)) {
        String rule = lowerCase(key).substring(STOP_PREFIX.length());
        addRule(rules, rule, properties, key);
      }
    }
    Long given = seed;
    if (properties.contains(SEED)) {
      given = Values.whole(SEED, value(properties, SEED));
    }
    return new Options(settings(properties, parameters).over(settings), rules, given);
  }

  /** Writes those of {@code inForce}, which has a study file's keys, that are parameters. */
  static TypedProperties properties(Map<String, Object> inForce, Set<Parameter> parameters) {
    var properties = new TypedProperties();
    for (Parameter parameter : parameters) {
      Object value = inForce.get(parameter.key());
      if (value != null) {
        String key = MOEA_NAMES.getOrDefault(parameter, PREFIX + parameter.key());
        properties.setString(key, value.toString());
      }
    }
    return properties;
  }

  /** Writes the stopping rules and the seed, where they were given. */
  void addTo(TypedProperties properties) {
    stopRules.forEach(
        (rule, value) ->
            properties.setString(
                rule.equals(BUDGET) ? MAX_EVALUATIONS : STOP_PREFIX + rule, value.toString()));
    if (seed != null) {
      properties.setLong(SEED, seed);
    }
  }

  private static void addRule(
      Map<String, Object> rules, String rule, TypedProperties properties, String key) {
    Map<String, Object> one = Map.of(rule, value(properties, key));
    rules.putAll(BadInputException.within(key, () -> spelled(one)));
  }

  // The rule is checked, and stored under its one spelling however it was typed.
  private static Map<String, Object> spelled(Map<String, Object> rule) {
    var stop = StopRules.of(rule);
    return stop == null ? Map.of() : stop.rules();
  }

  private static Object value(TypedProperties properties, String key) {
    Object value = Values.typed(properties.getString(key).strip());
    // MOEA's parameter samplers give real numbers for these two, and its algorithms truncate them.
    boolean truncated = key.equals(POPULATION_SIZE) || key.equals(MAX_EVALUATIONS);
    return truncated && value instanceof Number number ? (long) number.doubleValue() : value;
  }

  private static void refuseUnknownKeys(TypedProperties properties) {
    List<String> known = new ArrayList<>(List.of(SEED));
    for (Parameter parameter : Parameter.values()) {
      if (!parameter.definesProblem() && parameter != Parameter.REPAIR) {
        known.add(PREFIX + parameter.key());
      }
    }
    for (String key : properties.keySet()) {
      String plain = lowerCase(key);
      if (plain.startsWith(PREFIX) && !plain.startsWith(STOP_PREFIX) && !known.contains(plain)) {
        throw new BadInputException(
            "Unknown property \"" + key + "\"." + Names.suggestion(key, known));
      }
    }
  }

  private static String lowerCase(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
