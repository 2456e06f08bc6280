package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Which way is better, which a table does not say. */
final class Directions {
  private static final List<String> MAXIMIZED = List.of("HV", "Hypervolume", "SC");
  private static final List<String> MINIMIZED =
      List.of(
          "EP",
          "ER",
          "GD",
          "GSPREAD",
          "IGD",
          "IGD+",
          "NHV",
          "SP",
          "SPREAD",
          Indicator.ERROR,
          Indicator.FAILURE);

  private Directions() {}

  static boolean isKnown(String indicator) {
    return Names.find(indicator, MAXIMIZED).isPresent() || isMinimized(indicator);
  }

  /** Those of {@code indicators} for which higher is better. */
  static Set<String> maximized(Set<String> indicators, Reading reading, Consumer<String> warnings) {
    requireOneMeaning(indicators, reading);
    Set<String> maximized = new HashSet<>();
    for (String name : reading.maximize()) {
      maximized.add(
          indicators.contains(name) ? name : Names.require("indicator", name, indicators));
    }
    for (String name : indicators) {
      boolean asked = reading.higherIsBetter() && (indicators.size() == 1 || !isMinimized(name));
      if (asked || Names.find(name, MAXIMIZED).isPresent()) {
        maximized.add(name);
      } else if (!maximized.contains(name)
          && !isMinimized(name)
          && (!Words.isAnyValue(name) || name.equalsIgnoreCase("score"))) {
        warnings.accept(
            name
                + " is not one of jMetal's indicators, so lower is taken as better. If higher is, add --higher-is-better, or name it with --maximize.");
      }
    }
    if (reading.higherIsBetter() && maximized.isEmpty()) {
      throw new BadInputException(
          "--higher-is-better fits none of "
              + String.join(", ", indicators)
              + ". Name the indicator with --maximize.");
    }
    return maximized;
  }

  private static void requireOneMeaning(Set<String> indicators, Reading reading) {
    List<String> open = indicators.stream().filter(name -> !isKnown(name)).toList();
    if (reading.higherIsBetter() && open.size() > 1) {
      throw new BadInputException(
          "--higher-is-better could mean any of "
              + String.join(", ", open)
              + ". Instead, name each for which higher is better with --maximize.");
    }
  }

  private static boolean isMinimized(String indicator) {
    return Names.find(indicator, MINIMIZED).isPresent() || Words.isCost(indicator);
  }
}
