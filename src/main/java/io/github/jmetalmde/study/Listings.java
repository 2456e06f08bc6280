package io.github.jmetalmde.study;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the keys of one entry of a study's {@code algorithms} or {@code problems}. */
final class Listings {
  private Listings() {}

  static <T> Listing<T> of(T entry, String name, Map<String, ?> given, Set<Parameter> allowed) {
    List<String> keys = new ArrayList<>(List.of("label", "stop"));
    Arrays.stream(Parameter.values()).map(Parameter::key).forEach(keys::add);
    Map<String, Object> rest = Values.table("an entry", given, keys);
    Object label = rest.remove("label");
    Object stop = rest.remove("stop");
    Sweep own = Sweep.of(rest);
    for (Parameter parameter : own.values().keySet()) {
      if (!allowed.contains(parameter)) {
        String takes = allowed.stream().map(Parameter::key).collect(Collectors.joining(", "));
        throw new BadInputException(
            name + " has no parameter " + parameter.key() + ". It takes " + takes + ".");
      }
    }
    return new Listing<>(
        entry,
        name,
        label == null ? null : Values.text("label", label),
        own,
        stop == null ? null : stop(stop));
  }

  static @Nullable Stop stop(Object given) {
    return given instanceof Stop stop ? stop : StopRules.of(Values.table("stop", given));
  }
}
