package io.github.jmetalmde.table;

import static io.github.jmetalmde.table.Findings.quote;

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
  private static final char UNKNOWN = '?';
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
  private static final Pattern WITH_POINT =
      Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE]-?\\d{1,3})?");
  private static final Pattern NUMBER =
      Pattern.compile(
          "'?([-+]?)([\\d.,]*\\d[.,]?|\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d+)?)"
              + "([eE][-+]?\\d{1,3})? ?(\\p{L}*|%)");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?");
  private static final Pattern COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?");

  /** For numbers that a program wrote, or that a format defines. It is shown no others. */
  static final Notation POINT_ONLY = new Notation(true).observe("0.5");

  private final boolean pointIsUsual;
  private boolean sawPoint;
  private boolean sawComma;

  /** {@code pointIsUsual}: with nothing else to go by, 1.250 is one and a quarter. */
  Notation(boolean pointIsUsual) {
    this.pointIsUsual = pointIsUsual;
  }

  /** Learns from one of the file's numbers. */
  Notation observe(String text) {
    if (sawPoint && WITH_POINT.matcher(text).matches()) {
      return this;
    }
    Matcher parts = NUMBER.matcher(plain(text));
    if (parts.matches()) {
      char mark = ownMark(parts);
      sawPoint |= mark == '.';
      sawComma |= mark == ',';
    }
    return this;
  }

  boolean isMixed() {
    return sawPoint && sawComma;
  }

  boolean usesComma() {
    return sawComma;
  }

  /**
   * The value of {@code text} in the quantity's plain unit. A unit in it overrides the column's.
   *
   * @throws BadInputException unless it is one number
   */
  BigDecimal read(String text, Quantity quantity, String columnsUnit) {
    int powerOfTen = quantity.powerOfTen(columnsUnit).orElse(0);
    if ((sawPoint && !sawComma ? WITH_POINT : WHOLE).matcher(text).matches()) {
      return new BigDecimal(text).scaleByPowerOfTen(powerOfTen);
    }
    Matcher parts = NUMBER.matcher(plain(text));
    if (!parts.matches() || quantity.powerOfTen(parts.group(4)).isEmpty()) {
      throw new BadInputException(quote(text) + " is not a number.");
    }
    String unit = parts.group(4);
    BigDecimal size =
        decimal(text, parts)
            .scaleByPowerOfTen(unit.isEmpty() ? powerOfTen : quantity.requirePowerOfTen(unit));
    return parts.group(1).equals("-") ? size.negate() : size;
  }

  /** What follows the number in {@code text}. */
  static String unitOf(String text) {
    Matcher parts = NUMBER.matcher(plain(text));
    return parts.matches() ? parts.group(4) : "";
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
