package io.github.jmetalmde.user.program;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** One table of a problem file, whose errors name the key and show what belongs there. */
final class Keys {
  private final Map<String, JsonNode> values = new HashMap<>();
  private final String example;

  Keys(JsonNode table, List<String> known, String example) {
    this.example = example;
    if (!table.isObject()) {
      throw mismatch("it", "a table such as " + example, table);
    }
    for (var entry : table.properties()) {
      String key = Names.require("key", entry.getKey(), known);
      if (values.put(key, entry.getValue()) != null) {
        throw new BadInputException(key + " is given twice.");
      }
    }
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  JsonNode get(String key) {
    JsonNode value = values.get(key);
    if (value == null) {
      throw new BadInputException(key + " is missing. An example: " + example);
    }
    return value;
  }

  double number(String key) {
    if (!get(key).isNumber()) {
      throw mismatch(key, "a number", get(key));
    }
    return get(key).doubleValue();
  }

  boolean isTrue(String key) {
    if (has(key) && !get(key).isBoolean()) {
      throw mismatch(key, "true or false", get(key));
    }
    return has(key) && get(key).booleanValue();
  }

  /** Refuses {@code others} beside {@code key}. */
  void exclude(String key, String... others) {
    for (String other : others) {
      if (has(key) && has(other)) {
        throw new BadInputException(key + " and " + other + " do not go together. Remove one.");
      }
    }
  }

  static BadInputException mismatch(String key, String expected, JsonNode value) {
    return new BadInputException(
        "%s must be %s, but got %s."
            .formatted(key, expected, StringUtils.abbreviate(value.toString(), 60)));
  }
}
