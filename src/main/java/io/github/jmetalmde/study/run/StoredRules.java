package io.github.jmetalmde.study.run;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lets a stored study go on under a rule that was the default when its runs were made. */
@Internal
public final class StoredRules {
  private static final Parameter RULE = Parameter.TERMINAL_CR;

  private StoredRules() {}

  /** A pair keeps the rule of its own runs, and a new pair takes that of its algorithm's others. */
  public static List<AlgorithmOnProblem> applyTo(
      List<AlgorithmOnProblem> pairs, StoredStudy stored, Consumer<String> warnings)
      throws IOException {
    Map<String, Map<String, Object>> byAlgorithm = new HashMap<>();
    Set<String> notices = new LinkedHashSet<>();
    List<AlgorithmOnProblem> goingOn = new ArrayList<>();
    for (AlgorithmOnProblem pair : pairs) {
      Map<String, Object> byProblem = byAlgorithm.get(pair.algorithm());
      if (byProblem == null) {
        byProblem = stored.settingOfResults(pair.algorithm(), RULE.key());
        byAlgorithm.put(pair.algorithm(), byProblem);
      }
      Object rule = byProblem.get(pair.problem());
      if (rule == null && Set.copyOf(byProblem.values()).size() == 1) {
        rule = byProblem.values().iterator().next();
      }
      AlgorithmOnProblem kept = rule == null ? pair : pair.withDefault(RULE, rule);
      if (!kept.given().equals(pair.given())) {
        notices.add(
            "%s goes on with %s = \"%s\", the rule of its stored runs. A new label or folder gets the present default."
                .formatted(pair.algorithm(), RULE.key(), rule));
      }
      goingOn.add(kept);
    }
    notices.forEach(warnings);
    return goingOn;
  }
}
