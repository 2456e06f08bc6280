package io.github.jmetalmde.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Browser;
import io.github.jmetalmde.testing.Solved;
import io.github.jmetalmde.user.FunctionProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class RunReportIT {
  private static final String MARKUP = "<b id=x>{a}";

  @TempDir Path out;

  public static FunctionProblem problem() {
    return FunctionProblem.named("names")
        .real(MARKUP, -1, 1)
        .listed("=1+1", "@one,\"two\"")
        .minimize("</script>", x -> x[0] * x[0])
        .atLeast("-limit", x -> x[0], 0.5)
        .build();
  }

  @Test
  void namesStayTextInThePageAndTheCsv() throws Exception {
    String options = "--algorithm DE --evaluations 500 --runs 2 --out";
    Solved.text(RunReportIT.class, options, out);

    assertThat(Solved.text(RunReportIT.class, options, out).err())
        .contains("from 1000 stored")
        .doesNotContain("Warning");
    List<String> lines = Files.readAllLines(out.resolve("evaluations.csv"));
    assertThat(lines.get(0))
        .isEqualTo("seed,evaluation,<b id=x>{a},'=1+1,</script>,'-limit,violation,failure,check");
    assertThat(lines.get(1)).contains(",\"'@one,\"\"two\"\"\",");
    try (var browser = new Browser()) {
      for (int width : new int[] {Browser.PHONE, Browser.DESKTOP}) {
        browser.open(out.resolve("report.html"), width);
        assertThat(browser.drawnCharts()).isEqualTo(2);
        assertThat(browser.text(".finding")).contains("The least </script> found is 0.25");
        assertThat(browser.text("main")).contains(MARKUP, "at least 0.5", "Slack");
        assertThat(browser.count("#x")).isZero();
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.networkRequests()).isEmpty();
      }
    }
  }
}
