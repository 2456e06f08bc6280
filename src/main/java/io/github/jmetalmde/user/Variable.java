package io.github.jmetalmde.user;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One variable. The user knows its <em>value</em>, and algorithms search its <em>coordinate</em>:
 * the value itself, its logarithm, or its place in a list or on a scale of steps.
 */
@Internal
public sealed interface Variable extends Serializable {
  String name();

  /** The least coordinate. */
  default double lower() {
    return 0;
  }

  double upper();

  /** Whether only whole coordinates have a value. */
  default boolean whole() {
    return true;
  }

  double value(double coordinate);

  /** The coordinate whose value is nearest to {@code value}, within the bounds or not. */
  double coordinate(double value);

  /** Its values in words. */
  String range();

  /** A value as a program gets it. */
  default String text(double value) {
    return Decimal.of(value);
  }

  /** The value that {@code text} spells, whether or not the variable can take it. */
  default double parse(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException word) {
      throw new BadInputException(name() + " needs a number, but got \"" + text + "\".", word);
    }
  }

  /** The coordinate of {@code value}, which must be one that the variable can take. */
  default double requireCoordinate(double value) {
    double coordinate = Math.max(lower(), Math.min(upper(), coordinate(value)));
    double nearest = value(whole() ? Math.rint(coordinate) : coordinate);
    // Sums of steps and powers of logarithms are exact only to the last digits.
    if (!(Math.abs(nearest - value) <= 1e-13 * Math.abs(nearest))) {
      throw new BadInputException(
          "%s cannot be %s: it takes %s.".formatted(name(), Decimal.of(value), range()));
    }
    return coordinate;
  }

  private static void requireRange(double min, double max) {
    if (Require.finite("min", min) > Require.finite("max", max)) {
      throw new BadInputException(
          "min is %s, which is above max, %s. Swap them."
              .formatted(Decimal.of(min), Decimal.of(max)));
    }
    Require.finite("max - min", max - min);
  }

  private static void requireChoices(List<?> values) {
    if (values.isEmpty()) {
      throw new BadInputException("values is empty. List at least one.");
    }
    Set<Object> seen = new HashSet<>();
    for (Object value : values) {
      if (!seen.add(value)) {
        throw new BadInputException("values has " + value + " twice. List it once.");
      }
    }
  }

  private static String span(double min, double max) {
    return Decimal.of(min) + " to " + Decimal.of(max);
  }

  /** Any number in a range, or any whole number. */
  record Plain(String name, double lower, double upper, boolean whole) implements Variable {
    public Plain {
      requireRange(lower, upper);
    }

    @Override
    public double value(double coordinate) {
      return coordinate;
    }

    @Override
    public double coordinate(double value) {
      return value;
    }

    @Override
    public String range() {
      return span(lower, upper) + (whole ? ", whole" : "");
    }
  }

  /** Each power of ten gets the same share of the search. */
  record Logarithmic(String name, double min, double max, double lower, double upper)
      implements Variable {
    public static Variable of(String name, double min, double max) {
      requireRange(Require.positive("min of a logarithmic variable", min), max);
      return new Logarithmic(name, min, max, StrictMath.log10(min), StrictMath.log10(max));
    }

    @Override
    public boolean whole() {
      return false;
    }

    @Override
    public double value(double coordinate) {
      if (coordinate <= lower || coordinate >= upper) {
        return coordinate <= lower ? min : max;
      }
      return Math.max(min, Math.min(max, Math.pow(10, coordinate)));
    }

    @Override
    public double coordinate(double value) {
      return StrictMath.log10(value);
    }

    @Override
    public String range() {
      return span(min, max) + ", logarithmic";
    }
  }

  /**
   * The values (first + k · stride) / scale. Where it can, the scale makes the sum one of whole
   * numbers, so that three steps of 0.1 are 0.3 and not 0.30000000000000004.
   */
  record Stepped(String name, double first, double stride, double scale, double upper)
      implements Variable {
    private static final int EXACT_POWERS_OF_TEN = 22;

    public static Variable of(String name, double min, double max, double step) {
      requireRange(min, max);
      Require.positive("step", step);
      if (min < max && step > (max - min) * (1 + 1e-9)) {
        throw new BadInputException(
            "step is %s, which leaves only one value from %s. Make it smaller."
                .formatted(Decimal.of(step), span(min, max)));
      }
      double largest = Math.max(Math.abs(min), Math.abs(max));
      if (largest / step > Decimal.LARGEST_WHOLE) {
        throw new BadInputException(
            "step is too small to tell values as large as %s apart. Leave it out."
                .formatted(Decimal.of(largest)));
      }
      if (step == 1 && min == Math.rint(min)) {
        return new Plain(name, min, Math.floor(max), true);
      }
      BigDecimal from = decimal(min);
      BigDecimal by = decimal(step);
      // A step such as 1/3 is rounded, perhaps upward, and must still reach max.
      double steps =
          Math.floor(decimal(max).subtract(from).divide(by, 9, RoundingMode.HALF_UP).doubleValue());
      int digits = Math.max(0, Math.max(from.scale(), by.scale()));
      double scale = BigDecimal.ONE.movePointRight(digits).doubleValue();
      if (digits <= EXACT_POWERS_OF_TEN && largest * scale <= Decimal.LARGEST_WHOLE) {
        return new Stepped(name, Math.rint(min * scale), Math.rint(step * scale), scale, steps);
      }
      double stride = steps > 0 && min + steps * step > max ? (max - min) / steps : step;
      while (min + steps * stride > max) {
        stride = Math.nextDown(stride);
      }
      return new Stepped(name, min, stride, 1, steps);
    }

    private static BigDecimal decimal(double value) {
      return new BigDecimal(Decimal.of(value)).stripTrailingZeros();
    }

    @Override
    public double value(double coordinate) {
      return (first + coordinate * stride) / scale;
    }

    @Override
    public double coordinate(double value) {
      return Math.rint((value * scale - first) / stride);
    }

    @Override
    public String range() {
      return span(value(0), value(upper)) + " in steps of " + Decimal.of(stride / scale);
    }
  }

  /** One of some numbers. They are sorted, so that neighbours in the search are alike. */
  record Numbers(String name, List<Double> values) implements Variable {
    public Numbers {
      values = values.stream().map(one -> Require.finite("each value", one) + 0).sorted().toList();
      requireChoices(values);
    }

    @Override
    public double upper() {
      return values.size() - 1;
    }

    @Override
    public double value(double coordinate) {
      return values.get((int) coordinate);
    }

    @Override
    public double coordinate(double value) {
      return Collections.binarySearch(values, value + 0);
    }

    @Override
    public String range() {
      return "one of " + values.stream().map(Decimal::of).collect(Collectors.joining(", "));
    }
  }

  /** One of some words. Its value is the word's place in the list. */
  record Words(String name, List<String> words) implements Variable {
    public Words {
      words = words.stream().map(word -> Statement.requireName("each value", word)).toList();
      requireChoices(words);
    }

    @Override
    public double upper() {
      return words.size() - 1;
    }

    @Override
    public double value(double coordinate) {
      return coordinate;
    }

    @Override
    public double coordinate(double value) {
      return value;
    }

    @Override
    public String text(double value) {
      return words.get((int) value);
    }

    @Override
    public double parse(String text) {
      int place = words.indexOf(text);
      return place >= 0 ? place : words.indexOf(Names.require("value of " + name, text, words));
    }

    @Override
    public String range() {
      return "one of " + String.join(", ", words);
    }
  }
}
