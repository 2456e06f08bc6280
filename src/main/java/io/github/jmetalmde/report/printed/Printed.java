package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.support.BadInputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * One printed figure.
 *
 * @param value NaN for a dash, which says that no run gave a figure
 * @param rounding half a unit of its last digit
 */
record Printed(String text, double value, double rounding) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");

  static Printed parse(String written) {
    // Figures get pasted from a PDF, with its minus signs and dashes.
    String text = written.replaceAll("[−–—]", "-");
    if (text.equals("-")) {
      return new Printed(text, Double.NaN, 0);
    }
    if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw new BadInputException(
          ("\"%s\" is not a number. Write it with a decimal point and no thousands separator,"
                  + " or write - where the paper has no result.")
              .formatted(written));
    }
    var number = new BigDecimal(text);
    return new Printed(text, number.doubleValue(), number.ulp().doubleValue() / 2);
  }
}
