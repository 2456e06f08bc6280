package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;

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
        throw mismatch(key, "a whole number of at most 18 digits", value);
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

  public static BadInputException mismatch(String key, String expected, Object value) {
    String shown = value instanceof String ? "the text \"" + value + "\"" : value.toString();
    return new BadInputException(key + " must be " + expected + ", but got " + shown + ".");
  }
}
