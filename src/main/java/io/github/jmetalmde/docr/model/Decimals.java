package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Treats doubles as the decimals that people typed. */
@Internal
public final class Decimals {
  private static final MathContext MEANT = new MathContext(12);

  private Decimals() {}

  /** {@code value} to 12 digits, so that 0.1 + 0.2 is 0.3. */
  public static double denoise(double value) {
    double size = Math.abs(value);
    if (size >= 1e-9 && size < 1e11) {
      // These powers of ten are exact, so the quotient is the double nearest to the decimal.
      double scale = Math.pow(10, MEANT.getPrecision() - 1 - Math.floor(Math.log10(size)));
      return Math.rint(value * scale) / scale;
    }
    return Double.isFinite(value) ? meant(value).doubleValue() : value;
  }

  public static double round(double value, int places, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(places, mode).doubleValue();
  }

  /** Digits that read back as exactly {@code value}, with no exponent and no trailing zeros. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** At most six significant digits, for a sentence. */
  public static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  static BigDecimal meant(double value) {
    return new BigDecimal(value, MEANT).stripTrailingZeros();
  }
}
