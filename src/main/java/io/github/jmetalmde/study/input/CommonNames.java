package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.input.Source.Value;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives several sources one name for each problem, and keeps their algorithms apart. */
final class CommonNames {
  private final List<Source> sources;
  private final List<Map<String, String>> problems = new ArrayList<>();
  private final Set<String> contested = new LinkedHashSet<>();

  /** The first source to have a problem spells its name. */
  CommonNames(List<Source> sources, Consumer<String> warnings) {
    this.sources = sources;
    Set<String> known = new LinkedHashSet<>();
    Map<String, String> dimensions = new HashMap<>();
    Set<String> algorithms = new LinkedHashSet<>();
    Map<List<String>, Source> owners = new HashMap<>();
    for (Source source : sources) {
      Map<String, String> common = match(source, known);
      problems.add(common);
      known.addAll(common.values());
      source
          .dimensions()
          .forEach(
              (own, dimension) -> {
                String problem = common.getOrDefault(own, own);
                String before = dimensions.putIfAbsent(problem, dimension);
                if (before != null && !before.equals(dimension)) {
                  throw new BadInputException(
                      "%s has %s in %s variables, but an earlier source has it in %s. To report on both, give them different names."
                          .formatted(source.path(), own, dimension, before));
                }
              });
      for (Value value : source.values()) {
        algorithms.add(value.algorithm());
        Source owner =
            owners.putIfAbsent(
                List.of(
                    value.algorithm(),
                    common.getOrDefault(value.problem(), ""),
                    Words.isCost(value.indicator()) ? value.indicator() : ""),
                source);
        if (owner != null && !owner.path().equals(source.path())) {
          contested.add(value.algorithm());
        }
      }
    }
    contested.forEach(
        name ->
            warnings.accept(
                name
                    + " has results on one problem in several sources, so each goes by its source's name too."));
    warnOfAlike("algorithms", algorithms, warnings);
    warnOfAlike("problems", known, warnings);
  }

  private static void warnOfAlike(String kind, Set<String> names, Consumer<String> warnings) {
    for (List<String> group : Names.alike(names)) {
      warnings.accept(
          "%s count as different %s. If they are the same, spell them alike."
              .formatted(
                  group.stream().map(Findings::quote).collect(Collectors.joining(" and ")), kind));
    }
  }

  String problem(int source, String name) {
    return problems.get(source).getOrDefault(name, name);
  }

  String algorithm(int source, String name) {
    if (!contested.contains(name)) {
      return name;
    }
    Path path = sources.get(source).path();
    boolean unique =
        sources.stream()
                .filter(other -> Source.nameOf(other.path()).equals(Source.nameOf(path)))
                .count()
            == 1;
    return name + " (" + (unique ? Source.nameOf(path) : path) + ")";
  }

  List<Source> renamed() {
    return IntStream.range(0, sources.size()).mapToObj(this::renamed).toList();
  }

  private Source renamed(int index) {
    Source source = sources.get(index);
    Map<String, String> algorithms = new HashMap<>();
    Map<String, Double> optima = new HashMap<>();
    source.optima().forEach((problem, optimum) -> optima.put(problem(index, problem), optimum));
    return new Source(source.path(), source.values(), optima, Map.of())
        .with(
            value ->
                new Value(
                    value.indicator(),
                    algorithms.computeIfAbsent(value.algorithm(), name -> algorithm(index, name)),
                    problem(index, value.problem()),
                    value.run(),
                    value.number()));
  }

  /** "Sphere" is "sphere", and "F9" or "9" is "cec2005-f9" if no other suite has an f9. */
  private static Map<String, String> match(Source source, Set<String> known) {
    Map<String, String> common = new LinkedHashMap<>();
    source.values().forEach(value -> common.put(value.problem(), value.problem()));
    Set<String> taken = new HashSet<>(common.keySet());
    List<String> free = known.stream().filter(name -> !taken.contains(name)).toList();
    common.replaceAll(
        (name, same) ->
            known.contains(name)
                ? name
                : Names.find(name, free)
                    .or(() -> inSuite(name, free))
                    .filter(taken::add)
                    .orElse(name));
    return common;
  }

  private static Optional<String> inSuite(String name, List<String> known) {
    Matcher number = Pattern.compile("(?i)([fg]?)0?(\\d\\d?)( dimension=\\d+)?").matcher(name);
    if (!number.matches()) {
      return Optional.empty();
    }
    String pattern =
        "(?i)(bbob|cec\\d+)-"
            + (number.group(1).isEmpty() ? "[fg]" : number.group(1))
            + "0?"
            + number.group(2)
            + Objects.requireNonNullElse(number.group(3), "");
    List<String> found = known.stream().filter(problem -> problem.matches(pattern)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
