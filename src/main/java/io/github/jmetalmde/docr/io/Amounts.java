package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import java.math.BigDecimal;
import java.util.Optional;

/** Reads the numbers of a case, none of which is negative, huge or tiny. */
final class Amounts {
  private static final double LARGEST = 1e9;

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

  /** Nothing, and no error, if the cell holds none. */
  static Optional<Double> ifNumber(Cell cell) {
    return new Findings(warning -> {}).attempt("", () -> number(cell));
  }

  static double positive(Cell cell) {
    return aboveZero(number(cell));
  }

  static double aboveZero(double value) {
    if (value == 0) {
      throw new BadInputException("it must be above 0.");
    }
    return value;
  }

  static double[] positives(Cell list) {
    return list.items().stream().mapToDouble(Amounts::positive).toArray();
  }
}
