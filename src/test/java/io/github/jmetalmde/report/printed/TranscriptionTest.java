package io.github.jmetalmde.report.printed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.report.printed.PrintedTable.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The paper prints totals and ratios of its own cells, which catch a slip in copying them. */
class TranscriptionTest {
  @Test
  void everyTotalOfTables5To7FollowsFromItsColumn() {
    int checked = 0;
    for (PrintedTable table : tables("tables-4-to-7.csv")) {
      assertThat(table.problemRows()).hasSize(10).allMatch(row -> row.figures().size() == 6);
      for (Row row : table.rows().subList(10, table.rows().size())) {
        for (Map.Entry<String, Printed> cell : row.figures().entrySet()) {
          double sum = sum(table, cell.getKey());
          double expected =
              switch (Objects.requireNonNull(row.total())) {
                case SUM -> sum;
                case MEAN -> sum / 10;
                case IMPROVEMENT -> 100 * (1 - sum / sum(table, "DE"));
                case ACCELERATION -> sum(table, "DE") / sum;
              };
          assertRoundsTo(expected, cell.getValue());
          checked++;
        }
      }
    }
    assertThat(checked).isEqualTo(22 + 17 + 6);
  }

  @Test
  void table15FollowsFromTable14() {
    List<PrintedTable> tables = tables("tables-14-15.csv");
    for (int model = 0; model < 2; model++) {
      Row objectives = tables.get(0).rows().get(model);
      Map<String, Printed> improvements = tables.get(2).rows().get(model).figures();
      assertThat(improvements).hasSize(5);
      improvements.forEach(
          (algorithm, printed) ->
              assertRoundsTo(
                  100 * (1 - value(objectives, algorithm) / value(objectives, "DE")), printed));
    }
  }

  @Test
  void tables8And9HaveTheMeanSuccessRatesThatTheTextQuotes() {
    PrintedTable againstOde = tables("table-8.csv").get(1);
    assertThat(sum(againstOde, "ODE") / 5).isCloseTo(85, within(1.0));
    assertThat(sum(againstOde, "MDE2") / 5).isCloseTo(75, within(1.0));
    assertThat(sum(tables("table-9.csv").get(1), "DEPC") / 6).isCloseTo(98, within(1.0));
  }

  private static void assertRoundsTo(double exact, Printed printed) {
    assertThat(exact).isCloseTo(printed.value(), within(printed.rounding()));
  }

  private static double sum(PrintedTable table, String algorithm) {
    return table.problemRows().stream().mapToDouble(row -> value(row, algorithm)).sum();
  }

  private static double value(Row row, String algorithm) {
    return Objects.requireNonNull(row.figures().get(algorithm)).value();
  }

  private static List<PrintedTable> tables(String file) {
    return PrintedFigures.read(Path.of("experiments", "printed", file), warning -> {}).tables();
  }
}
