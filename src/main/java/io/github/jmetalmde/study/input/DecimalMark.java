package io.github.jmetalmde.study.input;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers as Java, R or a spreadsheet writes them, with a decimal point or comma. */
enum DecimalMark {
  POINT('.'),
  COMMA(',');

  private final char mark;
  private final Pattern number;
  private final Pattern thousands;

  DecimalMark(char mark) {
    this.mark = mark;
    String any = "[" + mark + "]";
    number = Pattern.compile("[+-]?(\\d++" + any + "?\\d*+|" + any + "\\d++)(e[+-]?\\d++)?");
    thousands = Pattern.compile("[+-]?[1-9]\\d{0,2}" + any + "\\d{3}");
  }

  /** Empty if {@code text} is not a number written with this mark. */
  OptionalDouble parse(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replace('−', '-');
    return switch (plain) {
      case "nan" -> OptionalDouble.of(Double.NaN);
      case "inf", "infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
      default ->
          number.matcher(plain).matches()
              ? OptionalDouble.of(Double.parseDouble(plain.replace(mark, '.')))
              : OptionalDouble.empty();
    };
  }

  /** Whether {@code text} has this mark where it cannot be separating thousands. */
  boolean isProvedBy(String text) {
    return text.indexOf(mark) >= 0 && !isAmbiguous(text) && parse(text).isPresent();
  }

  /** Whether {@code text} is like 1.234, which some countries read as 1234. */
  boolean isAmbiguous(String text) {
    return thousands.matcher(text.replace('−', '-')).matches();
  }
}
