package io.github.jmetalmde.study.read;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm or problem as a study lists it.
 *
 * @param subject what the catalog says of it
 * @param label null to go by {@code name}
 * @param stop null to leave the rules to the study
 */
@Internal
public record Entry<T>(
    T subject, String name, @Nullable String label, ValueLists own, @Nullable Stop stop) {
  private static final int LONGEST_LABEL = 200;

  /** One column or row of the study's tables. */
  public record Line<T>(T subject, String label, Settings settings, @Nullable Stop stop) {}

  public Entry {
    if (label != null) {
      requireLabel("label", label);
    }
  }

  /** Reads the keys of one entry of {@code algorithms} or {@code problems}. */
  public static <T> Entry<T> of(
      T subject, String name, Map<String, ?> given, Set<Parameter> allowed) {
    List<String> keys = new ArrayList<>(List.of("label", "stop"));
    Arrays.stream(Parameter.values()).map(Parameter::key).forEach(keys::add);
    Map<String, Object> rest = Values.table("an entry", given, keys);
    Object label = rest.remove("label");
    Object stop = rest.remove("stop");
    ValueLists own = ValueLists.of(rest);
    for (Parameter parameter : own.values().keySet()) {
      if (!allowed.contains(parameter)) {
        String takes = allowed.stream().map(Parameter::key).collect(Collectors.joining(", "));
        throw new BadInputException(
            name + " has no parameter " + parameter.key() + ". It takes " + takes + ".");
      }
    }
    return new Entry<>(
        subject,
        name,
        label == null ? null : Values.text("label", label),
        own,
        stop == null ? null : stop(stop));
  }

  /** As one of the problems that a suite's entry stands for, which cannot share one label. */
  public Entry<T> inSuite() {
    return new Entry<>(subject, name, label == null ? null : label + " " + name, own, stop);
  }

  static @Nullable Stop stop(Object given) {
    return given instanceof Stop stop ? stop : StopRules.of(Values.table("stop", given));
  }

  public static String requireLabel(String key, String text) {
    if (text.isBlank()
        || text.length() > LONGEST_LABEL
        || text.codePoints().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          key + " must be one line of 1 to " + LONGEST_LABEL + " characters, not only spaces.");
    }
    return text;
  }

  /**
   * A line for each combination of each entry's values. A entry whose name is taken and that has no
   * label is told apart by its own settings.
   *
   * @param values a entry's own values, and any lists that it takes from the study
   */
  public static <T> List<Line<T>> expand(
      String kind, List<Entry<T>> entries, Function<Entry<T>, ValueLists> values, int most) {
    Map<String, Line<T>> lines = new LinkedHashMap<>();
    for (Entry<T> entry : entries) {
      for (ValueLists.Choice choice : values.apply(entry).choices()) {
        String label = Objects.requireNonNullElse(entry.label, entry.name) + choice.suffix();
        if (entry.label == null && lines.containsKey(label)) {
          label = entry.name + entry.own.fixedWords() + choice.suffix();
        }
        var line = new Line<>(entry.subject, label, choice.settings(), entry.stop);
        if (lines.put(label, line) != null) {
          throw new BadInputException(
              "Two " + kind + " are called \"" + label + "\". Remove one, or give it a label.");
        }
      }
      Require.between("The number of " + kind, lines.size(), 1, most);
    }
    Require.between("The number of " + kind, lines.size(), 1, most);
    return List.copyOf(lines.values());
  }
}
