package io.github.jmetalmde.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.study.result.Targets;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"40, 500, 1", "2, 10000, 1"})
  void pageOfTwentyThousandRunsStaysUnderTenMegabytes(int algorithms, int problems, int runs)
      throws IOException {
    assertThat(Files.size(StudyReport.write(study(algorithms, problems, runs), folder)))
        .isLessThan(10_000_000);
  }

  @Test
  void summaryFitsTwoScreensSaysWhatItLeavesOutAndEndsWithTheConclusion() {
    String summary = StudyReport.summary(study(16, 25, 4), Path.of("report.html"));

    assertThat(summary.lines()).hasSizeLessThanOrEqualTo(72).allMatch(line -> line.length() <= 100);
    assertThat(summary)
        .containsSubsequence(
            "Over all problems",
            "Algorithm15",
            "Only in the report: Mean error",
            "Report: report.html",
            "Accuracy",
            "Speed");
    assertThat(StudyReport.summary(study(3, 4, 4), Path.of("report.html")))
        .contains("Mean error", "Mean evaluations", "Success:")
        .doesNotContain("Only in");
  }

  @Test
  void whatALargeStudyLeavesOutIsSaid() {
    assertThat(
            StudyPage.of(study(2, 210, 1))
                .html()
                .contains("Only the first 200 of 210 rows are shown."))
        .isTrue();
  }

  @Test
  void outputIsTheSameInAnyLocale() {
    Locale usual = Locale.getDefault();
    String expected = StudyPage.of(study(3, 3, 5)).html();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(StudyPage.of(study(3, 3, 5)).html().equals(expected)).as(tag).isTrue();
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void curveIsTheMedianOfRunsThatKeepTheirLastError() {
    List<Ending> runs =
        List.of(
            Ending.at(1, 20), Ending.at(3, 40), Ending.at(9, 60), Ending.at(27, 60), Ending.FAILED);
    Measures measures = measures(runs);

    var data = (Map<?, ?>) ConvergenceFigure.of("p", List.of("A"), measures.onProblem(0)).data();
    var curve = (Map<?, ?>) ((List<?>) data.get("curves")).get(0);
    assertThat((long[]) curve.get("x")).startsWith(1, 2).endsWith(60);
    assertThat((double[]) curve.get("median")).startsWith(1000).endsWith(9);
    assertThat((double[]) curve.get("lower")).endsWith(3);
    assertThat((double[]) curve.get("upper")).endsWith(27);
  }

  @Test
  void shareOfTargetsCountsEveryRunAndTarget() {
    // Of the 26 targets from 100 to 0.001, an error of 0.9 reaches the 11 down to 1.
    Measures measures =
        measures(List.of(Ending.at(0, 20), Ending.at(0.9, 40), Ending.infeasible(0, 40)));

    assertThat(
            LongStream.of(9, 10, 1000)
                .mapToDouble(
                    spent ->
                        measures.shareReached(
                            Targets.downTo(1e-3), 0, List.of(0), problem -> spent)))
        .containsExactly(0.0, 26 / 78.0, 37 / 78.0);
  }

  private static Measures measures(List<Ending> runs) {
    return StudyStatistics.of(
            Results.of(List.of("A"), List.of("p"), runs.size(), (a, p, run) -> runs.get(run)))
        .measures()
        .orElseThrow();
  }

  private static StudyStatistics study(int algorithms, int problems, int runs) {
    var random = new Random(1);
    return StudyStatistics.of(
        Results.of(
            Results.labels("Algorithm", algorithms),
            Results.labels("problem", problems),
            runs,
            (a, p, run) ->
                Ending.at(Math.exp(-20 * random.nextDouble()), 100_000 + random.nextInt(900_000))));
  }
}
