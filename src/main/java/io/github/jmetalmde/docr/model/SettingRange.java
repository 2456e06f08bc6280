package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values that a dial or a plug accepts: any in an interval, steps from its minimum, or a list.
 * Steps are exact decimals: the third from 0.1 by 0.1 is 0.3, never 0.30000000000000004.
 */
public final class SettingRange implements Serializable {
  private static final int MOST_STEPS = 100_000_000;
  private static final double[] UNLISTED = {};

  private final double min;
  private final double max;

  /** The number of values, or 0 for an interval. */
  private final int count;

  private final double[] listed;

  // Step k is (firstUnits + k * stepUnits) / unit: whole numbers, so only the division rounds.
  private final double firstUnits;
  private final double stepUnits;
  private final double unit;

  private SettingRange(double min, double max, double[] listed) {
    this.min = min;
    this.max = max;
    this.listed = listed;
    this.count = listed.length;
    this.firstUnits = 0;
    this.stepUnits = 0;
    this.unit = 1;
  }

  private SettingRange(BigDecimal first, BigDecimal step, int count) {
    int scale = Math.max(0, Math.max(first.scale(), step.scale()));
    this.firstUnits = first.movePointRight(scale).doubleValue();
    this.stepUnits = step.movePointRight(scale).doubleValue();
    this.unit = BigDecimal.ONE.movePointRight(scale).doubleValue();
    this.listed = UNLISTED;
    this.count = count;
    this.min = value(0);
    this.max = value(count - 1);
  }

  /** Any value from {@code min} to {@code max}. Equal ends lock the setting. */
  public static SettingRange continuous(double min, double max) {
    double low = Decimals.denoise(Require.positive("the minimum", min));
    double high = Decimals.denoise(Require.positive("the maximum", max));
    if (low > high) {
      throw new BadInputException("The minimum " + min + " is above the maximum " + max + ".");
    }
    return low == high ? listed(low) : new SettingRange(low, high, UNLISTED);
  }

  /** {@code min}, {@code min + step} and so on, as far as {@code max}. */
  public static SettingRange stepped(double min, double max, double step) {
    SettingRange span = continuous(min, max);
    BigDecimal first = Decimals.meant(span.min);
    BigDecimal size = Decimals.meant(Require.positive("the step", step));
    BigDecimal steps = Decimals.meant(span.max).subtract(first).divide(size, 0, RoundingMode.FLOOR);
    if (steps.doubleValue() > MOST_STEPS) {
      throw new BadInputException(
          "A step of " + step + " gives over " + MOST_STEPS + " values. Leave the step out.");
    }
    return new SettingRange(first, size, steps.intValue() + 1);
  }

  /** These values and no others. A single one locks the setting. */
  public static SettingRange listed(double... values) {
    Require.atLeast("the number of listed values", values.length, 1);
    double[] sorted =
        Arrays.stream(values)
            .map(value -> Decimals.denoise(Require.positive("a listed value", value)))
            .sorted()
            .distinct()
            .toArray();
    return new SettingRange(sorted[0], sorted[sorted.length - 1], sorted);
  }

  /** The least value accepted. */
  public double min() {
    return min;
  }

  /** The greatest value accepted. */
  public double max() {
    return max;
  }

  public boolean isContinuous() {
    return count == 0;
  }

  /** The least accepted value that is {@code value} or more, or +∞ if there is none. */
  public double ceil(double value) {
    if (value > max) {
      return Double.POSITIVE_INFINITY;
    }
    if (!(value > min)) {
      return min;
    }
    return count == 0 ? value : value(indexAtLeast(value));
  }

  /** The greatest accepted value that is {@code value} or less, or −∞ if there is none. */
  public double floor(double value) {
    if (!(value >= min)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (value >= max) {
      return max;
    }
    return count == 0 ? value : value(indexAtLeast(Math.nextUp(value)) - 1);
  }

  /** The accepted value closest to {@code value}; the least one for NaN. */
  public double nearest(double value) {
    if (!(value > min && value < max)) {
      return value >= max ? max : min;
    }
    if (count == 0) {
      return value;
    }
    int index = indexAtLeast(value);
    double above = value(index);
    double below = value(index - 1);
    return above - value <= value - below ? above : below;
  }

  private double value(int index) {
    return listed.length > 0 ? listed[index] : (firstUnits + index * stepUnits) / unit;
  }

  // Needs min < value <= max.
  private int indexAtLeast(double value) {
    if (listed.length > 0) {
      int found = Arrays.binarySearch(listed, value);
      return found >= 0 ? found : -found - 1;
    }
    int index = (int) ((value * unit - firstUnits) / stepUnits);
    while (value(index) < value) {
      index++;
    }
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SettingRange range
        && min == range.min
        && max == range.max
        && count == range.count
        && Arrays.equals(listed, range.listed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(min, max, count);
  }

  /** The range in words, such as "0.05 to 1 in steps of 0.01". */
  @Override
  public String toString() {
    if (listed.length > 0) {
      return Arrays.stream(listed).mapToObj(Decimals::exact).collect(Collectors.joining(", "));
    }
    String span = Decimals.exact(min) + " to " + Decimals.exact(max);
    return count == 0 ? span : span + " in steps of " + Decimals.exact(stepUnits / unit);
  }
}
