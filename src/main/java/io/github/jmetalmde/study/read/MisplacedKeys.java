package io.github.jmetalmde.study.read;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Points out a key of a study file that is right, but stands in the wrong table. */
final class MisplacedKeys {
  private static final String TOP = "above the first [table]";
  private static final String SETTINGS = "under [settings]";
  private static final String STOP = "under [stop]";

  private MisplacedKeys() {}

  static void refuse(Map<?, ?> file, List<String> topKeys) {
    Map<String, String> places = new HashMap<>();
    topKeys.forEach(key -> places.put(key, TOP));
    StopRules.KEYS.forEach(key -> places.put(key, STOP));
    for (Parameter parameter : Parameter.values()) {
      places.put(parameter.key(), parameter.definesProblem() ? "in a problem's entry" : SETTINGS);
    }
    refuse(file, TOP, places);
    refuse(file.get("settings"), SETTINGS, places);
    refuse(file.get("stop"), STOP, places);
  }

  private static void refuse(@Nullable Object table, String place, Map<String, String> places) {
    if (table instanceof Map<?, ?> given) {
      for (Object key : given.keySet()) {
        String right = Names.find(key.toString(), places.keySet()).map(places::get).orElse(place);
        if (!right.equals(place)) {
          throw new BadInputException(key + " belongs " + right + ", but stands " + place + ".");
        }
      }
    }
  }
}
