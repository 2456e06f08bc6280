package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as tables and sentences show them, the same in any locale. */
@Internal
public final class Numbers {
  /** What stands for a number that is not defined. */
  public static final String NONE = "n/a";

  private Numbers() {}

  /** 6.87e-05, so that the cells of a column of errors line up. */
  public static String scientific(double value) {
    return value == 0 ? "0" : format("%.2e", value);
  }

  /** To {@code digits} significant digits, with an exponent only if very large or small. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0) {
      return "0";
    }
    if (size >= 1e-3 && size < 1e9) {
      return size >= Math.pow(10, digits)
          ? whole(value)
          : format("%." + digits + "g", value).replaceFirst(".*e.*", whole(value));
    }
    return format("%." + (digits - 1) + "e", value);
  }

  /** A setting, without trailing zeros: 0.001, 1e-8. */
  public static String shortest(double value) {
    BigDecimal number = BigDecimal.valueOf(value).round(MathContext.DECIMAL64).stripTrailingZeros();
    return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9
        ? number.toPlainString()
        : number.toString().toLowerCase(Locale.ROOT);
  }

  public static String whole(double value) {
    return format("%,.0f", value);
  }

  public static String fixed(double value, int decimals) {
    return format("%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
  }

  /** A share as a percentage. Only none is 0% and only all is 100%. */
  public static String percent(double share) {
    if (Double.isNaN(share)) {
      return NONE;
    }
    if (share > 0 && share < 0.005) {
      return "<1%";
    }
    return share < 1 && share >= 0.995 ? ">99%" : fixed(100 * share, 0) + "%";
  }

  /** A p-value. It never reads as 0, and never as the level when it is below it. */
  public static String p(double p) {
    if (p < Double.MIN_NORMAL) {
      return "<1e-307";
    }
    if (p < 1e-3) {
      return format("%.1e", p);
    }
    return fixed(p < Holm.LEVEL ? Math.min(p, Holm.LEVEL - 1e-4) : p, 4);
  }

  /** "1 run", "2,000 runs". */
  public static String count(long number, String singular, String plural) {
    return format("%,.0f", (double) number) + " " + (number == 1 ? singular : plural);
  }

  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  private static String format(String pattern, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : NONE;
  }
}
