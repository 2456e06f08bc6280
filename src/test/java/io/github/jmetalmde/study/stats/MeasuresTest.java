package io.github.jmetalmde.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.tables.StatisticsFiles;
import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
  @TempDir Path folder;

  @Test
  void meanDeviationAndQuartilesMatchR() {
    Sample sample = Sample.of(500, 1, 2, 4, Double.NaN, 8, 16, 32, 64);

    assertThat(sample.score()).isEqualTo(78.375);
    assertThat(sample.deviation()).isCloseTo(171.680714866705, within(1e-11));
    assertThat(sample.fiveNumbers()).containsExactly(1, 3.5, 12, 40, 500);
  }

  @Test
  void deviationOfTinyErrorsDoesNotUnderflow() {
    assertThat(Sample.of(1e-200, 2e-200, 3e-200).deviation())
        .isCloseTo(1e-200, withinPercentage(1e-9));
  }

  @Test
  void totalsReproduceTheFootOfThePapersTable5() {
    long[][] evaluations = {
      {250050, 57000, 175570, 250050, 250050, 122525, 100655, 250050, 5470, 18120},
      {34585, 18935, 27005, 178750, 250050, 28290, 32170, 53580, 4755, 3950}
    };
    var measures =
        measures(
            Results.of(
                List.of("DE", "MDE1"),
                Results.labels("f", 10),
                1,
                (a, p, run) -> Ending.at(0, evaluations[a][p])));

    Measures.Total total = measures.overall(1).evaluations();
    assertThat(total.sum()).isEqualTo(632070);
    assertThat(total.average()).isEqualTo(63207);
    assertThat(total.improvementPercent()).isCloseTo(57.27929, within(1e-5));
    assertThat(total.accelerationRate()).isCloseTo(2.340785, within(1e-6));
    assertThat(measures.overall(1).seconds().improvementPercent())
        .isCloseTo(57.27929, within(1e-5));
  }

  @Test
  void expectedRunningTimeChargesUnsuccessfulRunsToTheSuccesses() {
    List<Ending> runs =
        List.of(
            Ending.at(0, 200), Ending.at(0, 600), Ending.at(5, 1000), Ending.infeasible(0, 2000));
    Performance cell =
        measures(Results.of(List.of("A"), List.of("p"), 4, (a, p, run) -> runs.get(run))).of(0, 0);

    assertThat(cell.expectedRunningTime()).isEqualTo((100 + 300 + 1000 + 2000) / 2.0);
    assertThat(cell.successRate()).isEqualTo(0.5);
    assertThat(cell.convergedRate()).isEqualTo(0.75);
    assertThat(cell.evaluations().score()).isEqualTo(950);
  }

  @Test
  void speedUpIsAGeometricMeanOverTheProblemsThatBothSolve() {
    Ending[] rival = {Ending.at(0, 500), Ending.at(0, 125), Ending.at(1, 10)};
    var measures =
        measures(
            Results.of(
                List.of("A", "B"),
                Results.labels("p", 3),
                1,
                (a, p, run) -> a == 0 ? Ending.at(0, 1000) : rival[p]));

    assertThat(measures.overall(1).solvedByBoth()).isEqualTo(2);
    assertThat(measures.overall(1).speedUp())
        .isCloseTo(Math.sqrt(500 / 250.0 * 500 / 62.0), within(1e-12));
  }

  @Test
  void infeasibleAndFailedRunsRankLastOnEveryIndicator() {
    List<Ending> endings =
        List.of(Ending.infeasible(-5, 10), Ending.FAILED, Ending.at(1e200, 1_000_000));
    StudyResults results =
        Results.of(
            List.of("Infeasible", "Failed", "Poor"),
            List.of("p"),
            5,
            (a, p, run) -> a == 2 || run == 0 ? endings.get(a) : Ending.at(0, 10));

    assertThat(StudyStatistics.of(results).analyses())
        .hasSize(4)
        .allSatisfy(analysis -> assertThat(analysis.ranking().meanRank(2)).isEqualTo(1));
  }

  @Test
  void unknownOptimumGivesNoSuccessRateOrRunningTime() throws IOException {
    StudyResults results =
        Results.of(
            List.of("=A", "B"), List.of("?p"), 2, (a, p, run) -> Ending.at(-7 + 2 * a, 1000));

    StudyStatistics study = StudyStatistics.of(results);
    StatisticsFiles.write(study, folder);

    assertThat(study.analyses()).extracting(Analysis::name).containsExactly("Error", "Evaluations");
    assertThat(study.analyses().get(0).indicator().sample(0, 1).score()).isEqualTo(2);
    assertThat(Files.readAllLines(folder.resolve("measures.csv")))
        .contains("'=A,?p,2,0,0,-7.0,0.0,,,1000.0,0.0,1.0,1.0,,");
    assertThat(Files.readAllLines(folder.resolve("ranks.csv")))
        .startsWith(
            "indicator,algorithm,mean_rank,p,p_holm,friedman_p",
            "Error,'=A,1.0,,,",
            "Error,B,2.0,,,");
  }

  @ParameterizedTest
  @CsvSource({"0.04999, 0.0499", "0.05, 0.0500", "0.00002, 2.0e-05", "0, <1e-307", "1, 1.0000"})
  void roundingKeepsAPValueOnItsSideOfTheLevel(double p, String shown) {
    assertThat(Numbers.p(p)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.999, >99%", "1, 100%", "0.001, <1%", "0, 0%", "0.5, 50%"})
  void roundingNeverTurnsMostIntoAll(double share, String shown) {
    assertThat(Numbers.percent(share)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.661234, 0.66123", "-12569.49, -12569", "99999.7, '100,000'", "2.5e-7, 2.5000e-07"})
  void meansKeepTheirSignificantDigits(double value, String shown) {
    assertThat(Numbers.significant(value, 5)).isEqualTo(shown);
  }

  private static Measures measures(StudyResults results) {
    return new Measures(results, Scoring.PLAIN);
  }
}
