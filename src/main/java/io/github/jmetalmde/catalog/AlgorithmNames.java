package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds an algorithm by its name here, or by the DE/base/differences/crossover of papers. */
final class AlgorithmNames {
  private static final Pattern CLASSIC =
      Pattern.compile("(?i)(?:DE[-/_ ]?)?([a-z-]+?)[-/_ ]?(\\d)(?:[-/_ ]?(bin|exp))?");

  private AlgorithmNames() {}

  static AlgorithmEntry find(String typed, List<AlgorithmEntry> all) {
    List<String> names = all.stream().map(AlgorithmEntry::name).toList();
    Matcher classic = CLASSIC.matcher(typed.strip());
    if (Names.find(typed, names).isEmpty() && classic.matches()) {
      String base = classic.group(1).toLowerCase(Locale.ROOT).replace("target", "current");
      String scheme = "DE-" + base + "-" + classic.group(2);
      Optional<AlgorithmEntry> found =
          Names.find(scheme.equals("DE-rand-1") ? "DE" : scheme, names)
              .map(name -> all.get(names.indexOf(name)));
      if (found.isPresent()) {
        return "exp".equalsIgnoreCase(classic.group(3)) ? exponential(found.get()) : found.get();
      }
    }
    return Names.pick("algorithm", typed, all, AlgorithmEntry::name);
  }

  private static AlgorithmEntry exponential(AlgorithmEntry scheme) {
    Set<Parameter> parameters = EnumSet.copyOf(scheme.parameters());
    parameters.remove(Parameter.CROSSOVER);
    return new AlgorithmEntry(
        (scheme.name().equals("DE") ? "DE-rand-1" : scheme.name()) + "-exp",
        scheme.description(),
        parameters,
        (problem, settings, stop, seed) ->
            scheme
                .factory()
                .build(problem, settings.with(Parameter.CROSSOVER, "exponential"), stop, seed));
  }
}
