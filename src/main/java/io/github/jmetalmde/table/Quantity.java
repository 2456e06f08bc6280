package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What a column holds, and so which units its heading and its cells may carry. */
@Internal
public final class Quantity {
  public static final Quantity TEXT = measuredIn("no unit").unit(".*", 0);
  public static final Quantity NUMBER = measuredIn("no unit").unit("%", -2);

  private static final Pattern ORNAMENT = Pattern.compile("^in |rms|[-()\\[\\].\\s]");

  private final String advice;
  private final Map<Pattern, Integer> powersOfTen;

  private Quantity(String advice, Map<Pattern, Integer> powersOfTen) {
    this.advice = advice;
    this.powersOfTen = powersOfTen;
  }

  /** A number that takes no unit yet. {@code advice} ends the sentence "Use …". */
  public static Quantity measuredIn(String advice) {
    return new Quantity(advice, Map.of());
  }

  /** This, with the units that {@code spellings}, a regular expression in lower case, matches. */
  public Quantity unit(String spellings, int powerOfTen) {
    Map<Pattern, Integer> more = new LinkedHashMap<>(powersOfTen);
    more.put(Pattern.compile(spellings), powerOfTen);
    return new Quantity(advice, more);
  }

  /** The power of ten that turns {@code unit} into the plain one, if it is a fitting unit. */
  public OptionalInt powerOfTen(String unit) {
    String letters = letters(unit);
    return letters.isEmpty()
        ? OptionalInt.of(0)
        : powersOfTen.entrySet().stream()
            .filter(known -> known.getKey().matcher(letters).matches())
            .mapToInt(Map.Entry::getValue)
            .findFirst();
  }

  boolean isText() {
    return equals(TEXT);
  }

  int requirePowerOfTen(String unit) {
    return powerOfTen(unit)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the unit %s is not known here. Use %s."
                        .formatted(Findings.quote(unit), advice)));
  }

  static String letters(String unit) {
    return unit.isEmpty() ? "" : ORNAMENT.matcher(unit.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
