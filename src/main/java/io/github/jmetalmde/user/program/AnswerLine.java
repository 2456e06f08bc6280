package io.github.jmetalmde.user.program;

import com.fasterxml.jackson.core.io.NumberInput;
import io.github.jmetalmde.problem.PointFailedException;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a program's answer: the objective, then each constraint's quantity. */
final class AnswerLine {
  /** As C, Python, Java, R and Julia print what is not a finite number. */
  private static final Pattern UNDEFINED =
      Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|na|inf|infinity)");

  private AnswerLine() {}

  /**
   * Writes the quantities and returns the objective. Empty if the line is not so many numbers.
   *
   * @throws PointFailedException if it says that the point has no value
   */
  static OptionalDouble read(String line, double[] quantities) {
    var words = new StringTokenizer(line, " \t,");
    double objective = Double.NaN;
    int count = 0;
    boolean undefined = false;
    for (; words.hasMoreTokens(); count++) {
      String word = words.nextToken();
      double value = number(word);
      if (Double.isNaN(value) && !UNDEFINED.matcher(word).matches()) {
        return OptionalDouble.empty();
      }
      undefined |= !Double.isFinite(value);
      if (count == 0) {
        objective = value;
      } else if (count <= quantities.length) {
        quantities[count - 1] = value;
      }
    }
    boolean whole = count == quantities.length + 1;
    if (undefined && (whole || count == 1)) {
      throw new PointFailedException("The program answered " + quoted(line) + ".");
    }
    return whole ? OptionalDouble.of(objective) : OptionalDouble.empty();
  }

  /** NaN unless it is a decimal number. Java alone would also read 5f, 2d and 0x1p3. */
  private static double number(String word) {
    char last = word.charAt(word.length() - 1);
    if ((last != '.' && !Character.isDigit(last)) || word.contains("x") || word.contains("X")) {
      return Double.NaN;
    }
    try {
      // Fortran writes D for the exponent.
      return NumberInput.parseDouble(word.replace('D', 'E').replace('d', 'e'), true);
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  static String quoted(String line) {
    return "\"" + StringUtils.abbreviate(line, 100).replaceAll("\\p{Cc}", " ") + "\"";
  }
}
