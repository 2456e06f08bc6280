package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.ClassFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A manifest's settings in few lines: each under the algorithm or problem that decides it. */
final class SettingsSummary {
  private static final Set<String> SHOWN_ELSEWHERE =
      Set.of(
          "seed", "success_error", "bounds_checksum", ClassFiles.KEY, "scheme_" + ClassFiles.KEY);
  private static final Set<String> OF_PROBLEM =
      Set.of("problem", "dimension", "instance", "optimum", "repair");

  private SettingsSummary() {}

  static Map<String, String> of(Manifest manifest) {
    Design study = manifest.study();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Seed", String.valueOf(study.seed()));
    lines.put("Software", "jmetal-mde " + manifest.library() + ", Java " + manifest.java());
    Set<String> varyByProblem = new HashSet<>(OF_PROBLEM);
    for (String algorithm : study.algorithms()) {
      Map<String, Set<Object>> values =
          values(study.problems().stream().map(problem -> manifest.settingsOf(algorithm, problem)));
      values.keySet().removeIf(key -> !key.equals("repair") && OF_PROBLEM.contains(key));
      values.forEach(
          (key, distinct) -> {
            if (distinct.size() > 1) {
              varyByProblem.add(key);
            }
          });
      lines.put("Algorithm " + algorithm, text(values, "algorithm", "by problem"));
    }
    for (String problem : study.problems()) {
      Map<String, Set<Object>> values =
          values(
              study.algorithms().stream()
                  .map(algorithm -> manifest.settingsOf(algorithm, problem)));
      values.keySet().retainAll(varyByProblem);
      lines.put("Problem " + problem, text(values, "problem", "by algorithm"));
    }
    return lines;
  }

  private static Map<String, Set<Object>> values(Stream<Map<String, Object>> pairs) {
    Map<String, Set<Object>> values = new TreeMap<>();
    pairs
        .flatMap(settings -> settings.entrySet().stream())
        .filter(setting -> !SHOWN_ELSEWHERE.contains(setting.getKey()))
        .forEach(
            setting ->
                values
                    .computeIfAbsent(setting.getKey(), key -> new HashSet<>())
                    .add(setting.getValue()));
    return values;
  }

  private static String text(Map<String, Set<Object>> values, String nameKey, String varies) {
    List<String> parts = new ArrayList<>();
    values.forEach(
        (key, distinct) -> {
          String value = distinct.size() == 1 ? distinct.iterator().next().toString() : varies;
          parts.add(
              key.equals(nameKey) ? 0 : parts.size(),
              key.equals(nameKey) ? value : key + " " + value);
        });
    return String.join(", ", parts);
  }
}
