package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.table.Cell;
import java.math.BigDecimal;

/**
 * One printed figure.
 *
 * @param value NaN for a dash, which says that no run gave a figure
 * @param rounding half a unit of its last digit
 */
record Printed(String text, double value, double rounding) {
  static final Printed DASH = new Printed("-", Double.NaN, 0);

  static Printed of(Cell cell) {
    BigDecimal number = cell.decimal();
    boolean plain =
        cell.text().matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
            && new BigDecimal(cell.text()).compareTo(number) == 0;
    return new Printed(
        plain ? cell.text() : number.toString(), cell.number(), number.ulp().doubleValue() / 2);
  }
}
