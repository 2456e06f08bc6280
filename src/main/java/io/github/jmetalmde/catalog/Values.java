package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the loosely typed values of a file or a map, with errors that name the key. */
@Internal
public final class Values {
  private Values() {}

  public static double number(String key, Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw mismatch(key, "a number", value);
  }

  /** A whole number, however it is written: 100000, 1e5 and 100000.0 are the same. */
  public static long whole(String key, Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      try {
        return new BigDecimal(number.toString()).longValueExact();
      } catch (ArithmeticException fractionalOrHuge) {
        throw mismatch(key, "a whole number of 64 bits", value);
      }
    }
    throw mismatch(key, "a whole number", value);
  }

  public static String text(String key, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw mismatch(key, "text in quotes", value);
  }

  /** A copy of a table. */
  public static Map<String, Object> table(String key, Object value) {
    if (!(value instanceof Map<?, ?> given)) {
      throw mismatch(key, "a table of keys and values", value);
    }
    Map<String, Object> table = new LinkedHashMap<>();
    given.forEach((name, content) -> table.put(String.valueOf(name), content));
    return table;
  }

  /** A copy of a table that may have only {@code keys}, with each spelled as it is there. */
  public static Map<String, Object> table(String key, Object value, List<String> keys) {
    Map<String, Object> table = new LinkedHashMap<>();
    table(key, value)
        .forEach(
            (name, content) -> {
              if (table.put(Names.require("key", name, keys), content) != null) {
                throw new BadInputException(name + " is given twice.");
              }
            });
    return table;
  }

  /** A word from the command line: a number if it reads as one, else the text. */
  public static Object typed(String word) {
    try {
      return new BigDecimal(word);
    } catch (NumberFormatException text) {
      return word;
    }
  }

  public static BadInputException mismatch(String key, String expected, Object value) {
    String shown = value instanceof String ? "the text \"" + value + "\"" : value.toString();
    return new BadInputException(key + " must be " + expected + ", but got " + shown + ".");
  }
}
