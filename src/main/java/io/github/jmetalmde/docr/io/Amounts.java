package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers of a case, none of which is negative, huge or tiny. */
final class Amounts {
  private static final double LARGEST = 1e9;
  private static final Pattern RATIO_SIGN = Pattern.compile("[/:]");

  private Amounts() {}

  static double number(Cell cell) {
    BigDecimal decimal = cell.decimal();
    if (decimal.signum() < 0) {
      throw new BadInputException(quote(cell.text()) + " is negative.");
    }
    double value = decimal.doubleValue();
    if (value > LARGEST || (decimal.signum() > 0 && value < 1 / LARGEST)) {
      throw new BadInputException(quote(cell.text()) + " is outside the limits of 1e-9 to 1e9.");
    }
    return value;
  }

  static double positive(Cell cell) {
    double value = number(cell);
    if (value == 0) {
      throw new BadInputException("it must be above 0.");
    }
    return value;
  }

  static double[] positives(Cell list) {
    return list.items().stream().mapToDouble(Amounts::positive).toArray();
  }

  /** A CT ratio: 240, 1200/5 or 1200:5. */
  static double ratio(Cell cell) {
    List<Cell> sides = cell.split(RATIO_SIGN);
    if (sides.size() > 2) {
      throw new BadInputException(
          quote(cell.text())
              + " is not a ratio. If a spreadsheet made it a time, type it as 1200/5.");
    }
    return positive(sides.get(0)) / (sides.size() == 2 ? positive(sides.get(1)) : 1);
  }
}
