package io.github.jmetalmde.report.printed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.report.page.Page;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.result.Trace;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedFiguresTest {
  private static final String HEADER = "table,measure,problem,A,B\n";
  private static final List<String> ALGORITHMS = List.of("A", "B");
  private static final List<String> PROBLEMS = List.of("steady", "split");
  private static final int RUNS = 100;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean_evaluations,steady,1100            | 1000 | agrees
          mean_evaluations,steady,1120            | 1000 | better
          mean_evaluations,steady,900             | 1000 | worse
          mean_evaluations,split,2300             | 2000 | within noise
          mean_evaluations,split,2800             | 2000 | better
          evaluations_of_successes,split,-        | 100  | better
          mean_objective,steady,-99.05            | -99  | agrees
          mean_objective,steady,-99.50            | -99  | worse
          mean_objective,steady,-100.10           | -99  | impossible
          mean_objective,steady,-1e2              | -99  | agrees
          best_objective,split,-99.50             | -100 | better
          objective_deviation,split,1.0           | 1.005| agrees
          success_percent,split,100               | 50   | worse
          converged_percent,steady,70             | 100  | better
          """)
  void aCellIsJudgedByTheStatedRule(String row, double measured, String verdict)
      throws IOException {
    String[] cell = judged(HEADER + "T," + row).get(0);
    assertThat(Double.parseDouble(cell[5])).isCloseTo(measured, within(1e-3));
    assertThat(cell[7]).isEqualTo(verdict);
  }

  @Test
  void theStandardErrorOfAMeanIsTheDeviationOverTheRootOfTheRuns() throws IOException {
    String[] cell = judged(HEADER + "T,mean_evaluations,split,1").get(0);
    assertThat(Double.parseDouble(cell[6])).isCloseTo(1900 / Math.sqrt(RUNS), within(19.0));
  }

  @Test
  void withoutASuccessADashAgreesAndAFigureDoesNot() throws IOException {
    assertThat(judged(HEADER + "T,evaluations_of_successes,steady,–,500"))
        .extracting(cell -> cell[7])
        .containsExactly("agrees", "worse");
  }

  @Test
  void totalsCoverTheTablesProblemsAndCompareWithTheBaseline() throws IOException {
    List<String[]> cells =
        judged(
            HEADER
                + """
                T,mean_evaluations,steady,1,
                T,mean_evaluations,split,1,
                T,mean_evaluations,(sum),3000,
                T,mean_evaluations,(mean),,750
                T,mean_evaluations,(improvement),,80
                T,mean_evaluations,(acceleration),,1.5
                """);
    assertThat(cells.subList(2, 6))
        .extracting(cell -> cell[5] + " " + cell[7])
        .containsExactly("3000.0 agrees", "750.0 agrees", "50.0 worse", "2.0 better");
  }

  @Test
  void secondsAreComparedAsSharesOfTheirRow() throws IOException {
    assertThat(judged(HEADER + "T,relative_seconds,steady,45.0,45.0"))
        .extracting(cell -> cell[5] + " " + cell[7])
        .containsExactly("60.0 worse", "30.0 better");
  }

  @Test
  void whatTheStudyLacksIsWarnedOfAndMarkedAndSoIsItsTotal() throws IOException {
    String text =
        HEADER
            + "T,mean_evaluations,steady,1000\nT,mean_evaluations,splat,1\n"
            + "T,mean_evaluations,(sum),1001";
    read(text).requireMatch(ALGORITHMS, PROBLEMS, warnings::add);
    assertThat(warnings).singleElement().asString().contains("\"splat\"", "Did you mean \"split\"");
    assertThat(judged(text))
        .extracting(cell -> cell[7])
        .containsExactly("agrees", "not run", "not run");
  }

  @Test
  void aFileWithNoCellOfTheStudyIsRefused() throws IOException {
    PrintedFigures figures = read(HEADER + "T,mean_evaluations,other,1,2");
    assertThatThrownBy(() -> figures.requireMatch(ALGORITHMS, PROBLEMS, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no figure for any run", "\"other\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T,mean_evaluation,steady,1                    | row 3, column measure: Unknown measure
          T,mean_evaluations,steady,"1,000"             | row 3, column A: "1,000" is ambiguous
          T,mean_evaluations,steady,1e999               | is outside the range
          T,mean_evaluations,steady,1,000,2             | column 6: the row has more cells
          T,mean_evaluations,(median),1                 | Unknown total
          T,mean_evaluations,(sum),1                    | a total but no problem
          T,mean_evaluations,,1                         | column problem: the cell is empty
          T,mean_evaluations,"steady,1                  | never closed
          T,success_percent,a,1\\nT,success_percent,a,2 | row 4: T has success_percent of a
          ,,,                                           | no figures
          """)
  void aBadFileIsRefusedWithItsLine(String rows, String message) {
    assertThatThrownBy(() -> read("# note\n" + HEADER + rows.replace("\\n", "\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("printed.csv", message);
  }

  @Test
  void aSpreadsheetsCopyReadsTheSame() throws IOException {
    String saved =
        "A title;;;;\r\n\"Table\";Measure;Problem;a;b;\r\n;;;;\r\nT; Mean objective ;STEADY;−99;;\r\n";
    Path file = Files.writeString(folder.resolve("saved.csv"), saved, StandardCharsets.UTF_16);
    assertThat(PrintedFigures.read(file, warnings::add).beside(results()).csv().toString())
        .contains("T,mean_objective,STEADY,a,-99.0,-99.0,0.0,agrees");
  }

  @Test
  void theSectionShowsBothFiguresAndKeepsNamesAsText() throws IOException {
    SideBySide both = read(HEADER + "=<b>,mean_evaluations,steady,1234").beside(results());
    var page = new Page("", "");
    both.addTo(page, table -> table);
    assertThat(page.html())
        .contains("1,000 better", "printed 1234", "One rule judges", "&lt;b&gt;: mean evaluations");
    assertThat(both.csv().toString()).contains("'=<b>");
  }

  private PrintedFigures read(String text) throws IOException {
    return PrintedFigures.read(
        Files.writeString(folder.resolve("printed.csv"), text), warnings::add);
  }

  private List<String[]> judged(String text) throws IOException {
    String csv = read(text).beside(results()).csv().toString();
    return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  /**
   * Both optima are −100, and B spends half of what A does. On "steady" A always ends at −99 after
   * 1000 evaluations. On "split" it succeeds after 100, or ends at −98 after 3900, in turn.
   */
  private static StudyResults results() {
    List<RunRecord> records = new ArrayList<>();
    for (String algorithm : ALGORITHMS) {
      for (String problem : PROBLEMS) {
        for (int run = 0; run < RUNS; run++) {
          int error = problem.equals("steady") ? 1 : 2 * (run % 2);
          int evaluations = new int[] {100, 1000, 3900}[error] / (algorithm.equals("A") ? 1 : 2);
          records.add(run(algorithm, problem, run, error, evaluations));
        }
      }
    }
    Map<String, Double> optima = Map.of("steady", -100.0, "split", -100.0);
    return new StudyResults("", ALGORITHMS, PROBLEMS, optima, RUNS, "A", 1e-3, Map.of(), records);
  }

  private static RunRecord run(String algorithm, String problem, int run, int error, int spent) {
    return new RunRecord(
        algorithm,
        problem,
        run,
        run,
        error - 100,
        error,
        0,
        spent,
        true,
        error == 0,
        -1,
        spent / 500.0,
        Trace.EMPTY,
        null);
  }
}
