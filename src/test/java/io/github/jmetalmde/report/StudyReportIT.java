package io.github.jmetalmde.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.testing.Browser;
import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyReportIT {
  private static final String MARKUP = "</script><i id=x>{a|b}&";

  @TempDir Path folder;

  @Test
  void pageDrawsEveryChartOfflineAtDesktopAndPhoneWidth() throws Exception {
    List<String> problems = List.of("ordinary", "all zero", "?unknown optimum", "partly feasible");
    var results = Results.of(List.of(MARKUP, "B", "C"), problems, 6, StudyReportIT::ending);
    Path page = StudyReport.write(StudyStatistics.of(results), folder);

    try (var browser = new Browser()) {
      for (int width : new int[] {Browser.PHONE, Browser.DESKTOP}) {
        browser.open(page, width);
        // For each problem a curve and two box plots; four rank diagrams; the first screen.
        assertThat(browser.drawnCharts()).isEqualTo(4 * 3 + 4 + 2);
        assertThat(browser.text("h2")).isEqualTo("Conclusion");
        assertThat(browser.text(".finding")).contains(MARKUP + " ranks first");
        assertThat(browser.text(".overview .chart")).contains(MARKUP);
        assertThat(browser.text("main"))
            .contains("no licence")
            .doesNotContain("NaN", "e+100", "Infinity");
        assertThat(browser.count("#x")).isZero();
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.networkRequests()).isEmpty();
      }
    }
  }

  private static Ending ending(int algorithm, int problem, int run) {
    if (problem == 3 && algorithm > 0) {
      return algorithm == 1 && run > 1 ? Ending.at(run, 500) : Ending.FAILED;
    }
    double error = problem == 1 ? 0 : Math.pow(10, 2 * algorithm - 5) * run;
    return Ending.at(error, 1000L * (algorithm + 1) + 10 * run);
  }
}
