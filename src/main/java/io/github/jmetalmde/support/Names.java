package io.github.jmetalmde.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Looks up names as people type them, and suggests the nearest one for a slip. */
@Internal
public final class Names {
  private static final int MOST_LISTED = 20;
  private static final int MOST_EDITS = 3;

  private Names() {}

  /** The known spelling of {@code typed}, ignoring case, hyphens, underscores and spaces. */
  public static Optional<String> find(String typed, Collection<String> known) {
    String key = key(typed);
    return known.stream().filter(name -> key(name).equals(key)).findFirst();
  }

  /** As {@link #find}, but an unknown name is an error that calls it a {@code kind}. */
  public static String require(String kind, String typed, Collection<String> known) {
    return find(typed, known)
        .orElseThrow(
            () ->
                new BadInputException(
                    "Unknown " + kind + " \"" + typed + "\"." + suggestion(typed, known)));
  }

  /** The one of {@code choices} whose name is {@code typed}, as {@link #require} finds it. */
  public static <T> T pick(String kind, String typed, List<T> choices, Function<T, String> name) {
    List<String> known = choices.stream().map(name).toList();
    return choices.get(known.indexOf(require(kind, typed, known)));
  }

  /** The constant of {@code type} that {@code typed} names. */
  public static <E extends Enum<E>> E constant(String kind, String typed, Class<E> type) {
    return pick(kind, typed, List.of(type.getEnumConstants()), Names::of);
  }

  /** A constant as files and flags spell it: {@code PER_MUTANT} is {@code per-mutant}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A sentence to append, with its leading space: the nearest name, a short list, or nothing. */
  public static String suggestion(String typed, Collection<String> known) {
    String key = key(typed);
    var edits = new LevenshteinDistance(Math.min(MOST_EDITS, Math.max(1, key.length() / 2)));
    return known.stream()
        .filter(name -> edits.apply(key, key(name)) >= 0)
        .min(Comparator.comparingInt(name -> edits.apply(key, key(name))))
        .map(name -> " Did you mean \"" + name + "\"?")
        .orElse(
            known.isEmpty() || known.size() > MOST_LISTED
                ? ""
                : " Choose from " + String.join(", ", known) + ".");
  }

  /** The groups of distinct {@code names} that {@link #find} cannot tell apart. */
  public static List<List<String>> alike(Collection<String> names) {
    Map<String, List<String>> groups =
        names.stream()
            .collect(Collectors.groupingBy(Names::key, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
  }
}
