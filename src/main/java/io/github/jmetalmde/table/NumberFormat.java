package io.github.jmetalmde.table;

import io.github.jmetalmde.table.Stored.Kind;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's format adds to its number. The number is read as it is shown, with all its digits.
 *
 * @param shift the power of ten by which the number is shown: 2 for per cent
 */
record NumberFormat(Kind kind, String before, int shift, String after) {
  static final NumberFormat PLAIN = new NumberFormat(Kind.NUMBER, "", 0, "");

  private static final NumberFormat DATE = new NumberFormat(Kind.DATE, "", 0, "");
  private static final int MOST_PLAIN_DIGITS = 20;
  private static final Pattern DATE_IDS =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
  private static final Pattern CONDITION = Pattern.compile("\\[[<>=]");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|(?<date>\\[(?i:h+|m+|s+)\\]|[dDhHmMyYsS])"
              + "|(?<digits>(?i:general)|[0#?][0#?.,]*+(?:[eE][-+]0+|\\s?[#?]*/[\\d#?]+)?)"
              + "|(?<skipped>\\[[^\\]]*\\]|[_*].|[@.$])|.");

  /** One of the formats that a workbook need not spell out. Those from 27 are East Asian dates. */
  static NumberFormat builtIn(int id) {
    if (DATE_IDS.matcher(String.valueOf(id)).matches()) {
      return DATE;
    }
    return Set.of(9, 10, 67, 68).contains(id) ? of("0%") : PLAIN;
  }

  /** Reads the part of {@code code} that is for positive numbers. */
  static NumberFormat of(String code) {
    var before = new StringBuilder();
    var after = new StringBuilder();
    StringBuilder literal = before;
    int shift = 0;
    for (Matcher token = TOKEN.matcher(code); token.find() && !token.group().equals(";"); ) {
      String text = token.group();
      if (token.group("date") != null) {
        return DATE;
      } else if (token.group("digits") != null) {
        shift -= 3 * (text.length() - text.replaceFirst(",+$", "").length());
        // What stands between digits, as in 0\ 000, only groups them.
        after.setLength(0);
        literal = after;
      } else if (token.group("quoted") != null) {
        literal.append(token.group("quoted"));
      } else if (token.group("escaped") != null) {
        literal.append(token.group("escaped"));
      } else if (token.group("skipped") == null) {
        shift += text.equals("%") ? 2 : 0;
        literal.append(text);
      }
    }
    if (CONDITION.matcher(code).find()) {
      return PLAIN;
    }
    String unit = Grid.tidy(after.toString());
    Kind kind = shift < 0 && unit.isEmpty() ? Kind.SCALED : Kind.NUMBER;
    return new NumberFormat(kind, Grid.tidy(before.toString()), shift, unit);
  }

  Stored show(double value) {
    if (!Double.isFinite(value)) {
      return Stored.text(String.valueOf(value));
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return new Stored(kind, digits(number), before + digits(number.movePointRight(shift)) + after);
  }

  private static String digits(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return Math.abs(shortest.scale()) > MOST_PLAIN_DIGITS
        ? shortest.toString()
        : shortest.toPlainString();
  }
}
