package io.github.jmetalmde.study;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm or problem as a study lists it.
 *
 * @param label null to go by {@code name}
 * @param stop null to leave the rules to the study
 */
record Listing<T>(T entry, String name, @Nullable String label, Sweep own, @Nullable Stop stop) {
  private static final int LONGEST_LABEL = 200;

  /** One column or row of the study's tables. */
  record Item<T>(T entry, String label, Settings settings, @Nullable Stop stop) {}

  Listing {
    if (label != null) {
      requireLabel("label", label);
    }
  }

  static String requireLabel(String key, String text) {
    if (text.isBlank()
        || text.length() > LONGEST_LABEL
        || text.codePoints().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          key + " must be one line of 1 to " + LONGEST_LABEL + " characters, not only spaces.");
    }
    return text;
  }

  /**
   * An item for each combination of each listing's values. A listing whose name is taken and that
   * has no label is told apart by its own settings.
   *
   * @param sweeps a listing's own values, and any lists that it takes from the study
   */
  static <T> List<Item<T>> expand(
      String kind, List<Listing<T>> listings, Function<Listing<T>, Sweep> sweeps, int most) {
    Map<String, Item<T>> items = new LinkedHashMap<>();
    for (Listing<T> listing : listings) {
      for (Sweep.Choice choice : sweeps.apply(listing).choices()) {
        String label = Objects.requireNonNullElse(listing.label, listing.name) + choice.suffix();
        if (listing.label == null && items.containsKey(label)) {
          label = listing.name + listing.own.fixedWords() + choice.suffix();
        }
        var item = new Item<>(listing.entry, label, choice.settings(), listing.stop);
        if (items.put(label, item) != null) {
          throw new BadInputException(
              "Two " + kind + " are called \"" + label + "\". Remove one, or give it a label.");
        }
      }
      Require.between("The number of " + kind, items.size(), 1, most);
    }
    Require.between("The number of " + kind, items.size(), 1, most);
    return List.copyOf(items.values());
  }
}
