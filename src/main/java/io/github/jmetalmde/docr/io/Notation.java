package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.io.Findings.quote;

import io.github.jmetalmde.support.BadInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one file writes numbers. 1,250 can be a thousand or one; numbers such as 0,5 or 12.75, which
 * have a single reading, decide it for the whole file.
 */
final class Notation {
  private static final int LONGEST = 60;
  private static final double LARGEST = 1e9;
  private static final char UNKNOWN = '?';
  private static final Pattern SIMPLE = Pattern.compile("\\d{1,9}");
  private static final Pattern NUMBER =
      Pattern.compile(
          "'?([-+]?)([\\d.,]*\\d[.,]?|\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d+)?)"
              + "([eE][-+]?\\d{1,3})? ?(\\p{L}*)");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?");
  private static final Pattern COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?");

  private final boolean pointIsUsual;
  private boolean sawPoint;
  private boolean sawComma;

  /** {@code pointIsUsual}: with nothing else to go by, 1.250 is one and a quarter. */
  Notation(boolean pointIsUsual) {
    this.pointIsUsual = pointIsUsual;
  }

  /** For numbers that a program wrote, or that a format defines. */
  static Notation point() {
    var notation = new Notation(true);
    notation.sawPoint = true;
    return notation;
  }

  /** Learns from one of the file's numbers. */
  void observe(String text) {
    Matcher parts = NUMBER.matcher(plain(text));
    if (parts.matches()) {
      char mark = ownMark(parts);
      sawPoint |= mark == '.';
      sawComma |= mark == ',';
    }
  }

  boolean isMixed() {
    return sawPoint && sawComma;
  }

  boolean usesComma() {
    return sawComma;
  }

  /**
   * The value of {@code text} in amperes or seconds. A unit in the text overrides the column's.
   *
   * @throws BadInputException unless it is one number, 0 or more
   */
  double read(String text, Quantity quantity, int powerOfTen) {
    if (powerOfTen == 0 && SIMPLE.matcher(text).matches()) {
      return Integer.parseInt(text);
    }
    Matcher parts = NUMBER.matcher(plain(text));
    if (!parts.matches() || quantity.powerOfTen(parts.group(4)).isEmpty()) {
      throw new BadInputException(quote(text) + " is not a number.");
    }
    String unit = parts.group(4);
    double value =
        decimal(text, parts)
            .scaleByPowerOfTen(unit.isEmpty() ? powerOfTen : quantity.requirePowerOfTen(unit))
            .doubleValue();
    if (value != 0 && parts.group(1).equals("-")) {
      throw new BadInputException(quote(text) + " is negative.");
    }
    if (value > LARGEST || (value != 0 && value < 1 / LARGEST)) {
      throw new BadInputException(quote(text) + " is outside the limits of 1e-9 to 1e9.");
    }
    return value;
  }

  private BigDecimal decimal(String text, Matcher parts) {
    String digits = digits(parts);
    char mark = ownMark(parts);
    if (mark == UNKNOWN) {
      mark = EITHER.matcher(digits).matches() ? filesMark(text, digits) : '.';
    }
    if (!(mark == '.' ? POINT : COMMA).matcher(digits).matches()) {
      throw new BadInputException(quote(text) + " is not a number.");
    }
    String plain = digits.replace(mark == '.' ? "," : ".", "").replace(',', '.');
    return new BigDecimal(plain + (parts.group(3) == null ? "" : parts.group(3)));
  }

  private char filesMark(String text, String digits) {
    if (sawPoint != sawComma) {
      return sawPoint ? '.' : ',';
    }
    if (!sawComma && pointIsUsual && digits.contains(".")) {
      return '.';
    }
    throw new BadInputException(
        "%s is ambiguous: it can be %s or %s, and %s. Write %s or %s0."
            .formatted(
                quote(text),
                digits.replaceAll("[.,]", ""),
                digits.replace(',', '.'),
                sawComma
                    ? "the file has both decimal points and decimal commas"
                    : "no other number in the file shows its decimal mark",
                digits.replaceAll("[.,]", ""),
                digits));
  }

  /** The decimal mark that a number must be using, if it has but one reading and has a mark. */
  private static char ownMark(Matcher parts) {
    String digits = digits(parts);
    boolean point = POINT.matcher(digits).matches();
    boolean comma = COMMA.matcher(digits).matches();
    if (point != comma) {
      return point ? '.' : ',';
    }
    if (parts.group(3) != null && EITHER.matcher(digits).matches()) {
      return digits.contains(".") ? '.' : ',';
    }
    return UNKNOWN;
  }

  private static String digits(Matcher parts) {
    return parts.group(2).replace(" ", "").replace("'", "").replace("’", "");
  }

  private static String plain(String text) {
    return text.length() > LONGEST
        ? ""
        : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').strip();
  }
}
