package io.github.jmetalmde.user;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.github.jmetalmde.support.Internal;

/** Writes numbers for programs and people alike. */
@Internal
public final class Decimal {
  /** Up to here every whole number is a double, and has at most 16 digits. */
  static final double LARGEST_WHOLE = 1e15;

  private Decimal() {}

  /** The fewest digits that read back as {@code value}, and no point if it is whole. */
  public static String of(double value) {
    if (Double.compare(value, (double) (long) value) == 0 && Math.abs(value) <= LARGEST_WHOLE) {
      return Long.toString((long) value);
    }
    // Java's own digits differ between its versions, and take longer.
    return NumberOutput.toString(value, true);
  }
}
