package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.support.BadInputException;
import java.util.Locale;
import java.util.OptionalInt;

/** What a column holds, and so which units it may carry. */
enum Quantity {
  NAME(".*", "", 0, ""),
  NUMBER("", "", 0, "no unit"),
  RATIO("a|a/a", "", 0, "no unit"),
  DIAL("s|sec|seconds", "", 0, "no unit"),
  PLUG("a|amps?|amperes?|seca|asec", "", 0, "secondary amperes or no unit"),
  CURRENT("a|amps?|amperes?", "ka|kiloamps?|kiloamperes?", 3, "A or kA"),
  TIME("s|secs?|seconds?", "ms|msec|milliseconds?", -3, "s or ms");

  private final String plain;
  private final String scaled;
  private final int scale;
  private final String advice;

  Quantity(String plain, String scaled, int scale, String advice) {
    this.plain = plain;
    this.scaled = scaled;
    this.scale = scale;
    this.advice = advice;
  }

  /** The power of ten that turns {@code unit} into amperes or seconds, if it is a fitting unit. */
  OptionalInt powerOfTen(String unit) {
    if (unit.isEmpty()) {
      return OptionalInt.of(0);
    }
    String letters = unit.toLowerCase(Locale.ROOT).replaceAll("^in |rms|[-()\\[\\].\\s]", "");
    if (letters.isEmpty() || letters.matches(plain)) {
      return OptionalInt.of(0);
    }
    return letters.matches(scaled) ? OptionalInt.of(scale) : OptionalInt.empty();
  }

  int requirePowerOfTen(String unit) {
    return powerOfTen(unit)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the unit "
                        + Findings.quote(unit)
                        + " is not known here. Use "
                        + advice
                        + "."));
  }
}
