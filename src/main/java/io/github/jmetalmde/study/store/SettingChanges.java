package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.ClassFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds where a study differs from the results that its folder holds, and says so briefly. */
final class SettingChanges {
  private static final int MOST_SHOWN = 8;

  /**
   * An optimum that the library computes is no setting of the user's. It may move with the JVM or
   * the release, by as much as a relay case's closed gap.
   */
  private static final double OPTIMUM_TOLERANCE = 1e-6;

  private final Map<String, List<String>> pairsByChange = new LinkedHashMap<>();
  private final boolean trustCode;
  private boolean codeChanged;

  SettingChanges(boolean trustCode) {
    this.trustCode = trustCode;
  }

  void compare(String pair, Map<String, Object> stored, Map<String, Object> wanted) {
    Set<String> keys = new TreeSet<>(stored.keySet());
    keys.addAll(wanted.keySet());
    for (String key : keys) {
      Object before = stored.getOrDefault(key, "not set");
      Object after = wanted.getOrDefault(key, "not set");
      boolean code = key.endsWith(ClassFiles.KEY);
      boolean computed = key.equals("optimum") && !wanted.containsKey(ClassFiles.KEY);
      if (!same(before, after, computed ? OPTIMUM_TOLERANCE : 0) && !(code && trustCode)) {
        codeChanged |= code;
        String change =
            code
                ? "the "
                    + (key.equals(ClassFiles.KEY) ? "problem" : "scheme")
                    + "'s class has changed"
                : key + " was " + before + " and is now " + after;
        pairsByChange.computeIfAbsent(change, first -> new ArrayList<>()).add(pair);
      }
    }
  }

  void refuseAny(Path folder) {
    if (pairsByChange.isEmpty()) {
      return;
    }
    var message = new StringBuilder(folder + " holds results from other settings:\n");
    pairsByChange.entrySet().stream()
        .limit(MOST_SHOWN)
        .forEach(
            change -> {
              List<String> pairs = change.getValue();
              String more = pairs.size() == 1 ? "" : " and " + (pairs.size() - 1) + " more";
              message.append("  " + change.getKey() + ", for " + pairs.get(0) + more + "\n");
            });
    if (pairsByChange.size() > MOST_SHOWN) {
      message.append("  and " + (pairsByChange.size() - MOST_SHOWN) + " further changes\n");
    }
    message.append("Change them back, give the entry a new label, or choose another folder.");
    if (codeChanged) {
      message.append(" If the class still computes the same values, add --trust-code.");
    }
    throw new BadInputException(message.toString());
  }

  private static boolean same(Object before, Object after, double tolerance) {
    if (before instanceof Double one && after instanceof Double other) {
      return Math.abs(one - other) <= tolerance * Math.abs(one);
    }
    // JSON gives back a small Long as an Integer.
    return before.toString().equals(after.toString());
  }
}
