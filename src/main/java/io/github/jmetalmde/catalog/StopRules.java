package io.github.jmetalmde.catalog;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stopping rules by the keys that flags and study files use. */
@Internal
public final class StopRules {
  public static final List<String> KEYS =
      List.of(
          "spread", "generations", "evaluations", "target_error", "target_objective", "seconds");

  private StopRules() {}

  /** All of {@code rules}, the first met ending the run; null if there are none. */
  public static @Nullable Stop of(Map<String, ?> rules) {
    return Values.table("stop", rules, KEYS).entrySet().stream()
        .map(rule -> rule(rule.getKey(), rule.getValue()))
        .reduce(Stop::or)
        .orElse(null);
  }

  private static Stop rule(String key, Object value) {
    return switch (key) {
      case "spread" -> Stop.spreadBelow(Values.number(key, value));
      case "generations" -> Stop.afterGenerations(Values.whole(key, value));
      case "evaluations" -> Stop.afterEvaluations(Values.whole(key, value));
      case "target_error" -> Stop.errorAtMost(Require.nonNegative(key, Values.number(key, value)));
      case "target_objective" -> Stop.objectiveAtMost(Values.number(key, value));
      default -> {
        double seconds = Require.positive(key, Values.number(key, value));
        yield Stop.after(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
      }
    };
  }
}
