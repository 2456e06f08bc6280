package io.github.jmetalmde.report.printed;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a file that share a table's name and a measure. */
record PrintedTable(String name, Quantity measure, List<Row> rows) {
  /**
   * One problem's figures, or a total's, by algorithm.
   *
   * @param total null in a problem's row
   */
  record Row(String problem, @Nullable Total total, Map<String, Printed> figures) {}

  List<Row> problemRows() {
    return rows.stream().filter(row -> row.total() == null).toList();
  }
}
