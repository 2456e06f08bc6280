package io.github.jmetalmde.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabSummaryTest {
  private static final String HEADER =
      "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n";

  @TempDir Path folder;

  @Test
  void hypervolumeIsMaximisedAndDistancesAreMinimised() throws IOException {
    StudyStatistics study =
        read(HEADER + "A,p,HV,0,0.2\nB,p,hv,0,0.6\nA,p,IGD+,0,0.2\nB,p,IGD+,0,0.6\n");

    assertThat(study.analyses())
        .extracting(one -> one.algorithm(one.ranking().best()))
        .containsExactly("B", "A");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void directionOfAnUnknownIndicatorIsStatedOrGiven() throws IOException {
    String text = HEADER + "A,p,Profit,0,1\nB,p,Profit,0,2\n";

    assertThat(read(text).warnings()).singleElement().asString().contains("Profit", "--maximize");
    assertThat(read(text, "profit").analyses().get(0).ranking().best()).isEqualTo(1);
    assertThatThrownBy(() -> read(text, "Profi")).hasMessageContaining("Did you mean \"Profit\"?");
  }

  @Test
  void timeIsMinimisedWithoutAWarning() throws IOException {
    StudyStatistics study = read(HEADER + "A,f1,Time,0,2.5\nB,f1,Time,0,1.5\n");

    assertThat(study.analyses().get(0).ranking().best()).isEqualTo(1);
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void penaltyOnOneIndicatorMakesTheRunInvalidOnAll() throws IOException {
    StudyStatistics study =
        read(HEADER + "A,p,Failure,0,1\nB,p,Failure,0,1\nA,p,Error,0,1.0E100\nB,p,Error,0,7\n");

    assertThat(study.analyses())
        .allSatisfy(
            analysis -> {
              assertThat(analysis.indicator().sample(0, 0).measured()).isZero();
              assertThat(analysis.ranking().meanRank(1)).isEqualTo(1);
            });
  }

  @Test
  void everyProblemThatIsLeftOutIsNamed() throws IOException {
    StudyStatistics study =
        read(HEADER + "A,p,HV,0,1\nB,p,HV,0,2\nA,q,HV,0,3\nB,r,HV,0,4\nA,s,HV,0,5\n");

    assertThat(study.warnings())
        .containsExactly(
            "HV: B has no values on q, so that problem is left out. Also left out for missing values: r, s.");
  }

  @Test
  void gapsAndUndefinedValuesAreNamed() throws IOException {
    StudyStatistics study =
        read(HEADER + "A,p,HV,0,Infinity\nB,p,HV,0,0.1\nB,p,HV,1,0.2\nA,q,HV,0,0.3\n");

    assertThat(study.analyses().get(0).ranking().best()).isEqualTo(1);
    assertThat(study.warnings())
        .containsExactly(
            "1 value is NaN or infinite. Such a run counts as failed, and ranks last.",
            "HV: B has no values on q, so that problem is left out.",
            "HV: the number of runs varies from 1 to 2.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeff" + HEADER + "A,p,EP,0,-0.25\r\n,,,,\r\n\r\n",
        "My study\n\nalgorithm;problem;indicator name;execution_id;indicator value\nA;p;EP;0;-0,25",
        "IndicatorValue\tAlgorithm\tProblem\tIndicatorName\tExecutionId\tNote\n−2.5E-1\t A \tp\tEP\t0\tx",
        "\"\",\"Algorithm\",\"Problem\",\"IndicatorName\",\"ExecutionId\",\"IndicatorValue\"\n\"1\",\"A\",\"p\",\"EP\",0,-.25"
      })
  void readsWhatSpreadsheetsAndRSave(String text) throws IOException {
    Indicator indicator = read(text).analyses().get(0).indicator();

    assertThat(indicator.algorithms()).containsExactly("A");
    assertThat(indicator.sample(0, 0).score()).isEqualTo(-0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,p,EP,0,1d             | row 2, column IndicatorValue: "1d" is not a number
          A,p,EP,0                | row 2, column IndicatorValue: the value is missing
          A,p,EP,0,0,5            | row 2, column 6: the row has more cells
          A,p,EP,0,1~~A,p,EP,0,2  | row 4: run 0 of A on p already has a value of EP, in row 2
          A,p,EP,0,"1,234"        | is ambiguous
          A,"p,EP,0,1             | never closed
          ~ | has no indicator values
          A,p,EP,0,1~B,q,EP,0,1 | has no problem with values for every algorithm
          """)
  void damagedRowsAreRefusedByRow(String rows, String message) {
    assertThatThrownBy(() -> read(HEADER + rows.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("summary.csv")
        .hasMessageContaining(message);
  }

  @Test
  void numberThatMayHaveThousandsIsRefused() {
    assertThatThrownBy(() -> read(HEADER.replace(',', ';') + "A;p;Evaluations;0;25.000"))
        .hasMessageContaining("\"25.000\" is ambiguous");
  }

  private StudyStatistics read(String text, String... maximize) throws IOException {
    return AnyResults.read(
        List.of(Files.writeString(folder.resolve("summary.csv"), text)),
        new Reading(List.of(maximize), false, null, List.of(), null));
  }
}
