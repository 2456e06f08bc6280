package io.github.jmetalmde.report.relay;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.docr.MeshedCases;
import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.ExactSolver;
import io.github.jmetalmde.testing.Browser;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelayReportIT {
  private static final String MARKUP = "</script><b id=x>{a|b}&\"";

  @TempDir Path folder;

  // One test, since starting the browser takes longer than all the pages.
  @Test
  void reportsWorkOfflineInChromium() throws IOException {
    try (var browser = new Browser()) {
      exampleHasItsVerdictItsChainAndOneFigureForEachPair(browser);
      chainIsReferredAndLabelled(browser);
      brokenSettingsAreMarkedAndNamesStayText(browser);
      thousandRelaysDrawOnlyWhatIsSeenAndCanBeSearched(browser);
    }
  }

  private void exampleHasItsVerdictItsChainAndOneFigureForEachPair(Browser browser)
      throws IOException {
    Cli.run("coordinate", "experiments/relays/radial-feeder", "--out", folder);

    open(browser, Browser.PHONE);

    assertThat(browser.text(".finding")).contains("proved optimal");
    assertThat(browser.text("table[aria-label^=Settings]")).contains("Pickup (A)", "Incomer");
    assertThat(browser.drawnCharts()).isEqualTo(1 + 3);
    assertThat(drawnText(browser)).contains("Current (A)", "Time (s)", "primary sees 3343 A", "ok");
    assertIsClean(browser);
  }

  private void chainIsReferredAndLabelled(Browser browser) throws IOException {
    Cli.run("coordinate", "experiments/relays/transformer-feeder", "--out", folder);
    open(browser, Browser.DESKTOP);

    assertThat(browser.drawnCharts()).isEqualTo(1 + 3);
    assertThat(drawnText(browser))
        .contains("Current (A) at Spur fuse", "IEC_VI, pickup 400 A", "dial 0.17", "Load", "Inrush")
        .contains("high-set 3600 A in 0.05 s", "drawn at 3 × its amperes");
    // The transformer's relay picks up at 400 A and sees at most 9000 A, on the high side.
    String ends =
        """
        const option = echarts.getInstanceByDom(document.querySelector(".chart")).getOption();
        const { data } = option.series.find(({ name }) => name === "3");
        const { min, max } = option.yAxis[0];
        return [Math.round(data[0][0]), Math.round(data.at(-1)[0]), min, max].join();
        """;
    assertThat(browser.script(ends)).isEqualTo("1200,27000,0.01,1000");
    assertIsClean(browser);
  }

  private void brokenSettingsAreMarkedAndNamesStayText(Browser browser) throws IOException {
    SettingRange any = SettingRange.continuous(0.1, 10);
    List<Relay> relays =
        Stream.of(MARKUP, "B", "C").map(name -> new Relay(name, 100, any, any, Curve.DT)).toList();
    var fault = new Fault(MARKUP, MARKUP, 900, new Backup("B", 800), new Backup("C", 300));
    var relayCase = new RelayCase(MARKUP, MARKUP, relays, List.of(fault), Rules.DEFAULT);
    List<Setting> settings =
        List.of(
            new Setting(0.2, 1, Curve.DT),
            new Setting(0.4, 1, Curve.DT),
            new Setting(1, 5, Curve.DT));
    write(RelayReport.checked(OpenedCase.of(relayCase), settings, List.of(MARKUP)));

    open(browser, Browser.DESKTOP);

    assertThat(browser.drawnCharts()).isEqualTo(2 + 2);
    assertThat(browser.text("h1")).isEqualTo(MARKUP);
    assertThat(browser.count("#x")).isZero();
    assertThat(browser.text("td.bad")).isEqualTo("backup no pickup");
    assertThat(drawnText(browser)).contains("0.2000 s, 0.1000 s short", MARKUP + ":");
    assertIsClean(browser);
  }

  private void thousandRelaysDrawOnlyWhatIsSeenAndCanBeSearched(Browser browser)
      throws IOException {
    RelayCase mesh = MeshedCases.of(1000, MeshedCases.Kind.STEPPED, 1);
    write(RelayReport.solved(OpenedCase.of(mesh), new ExactSolver(0).solve(mesh), "", List.of()));
    long pairs =
        mesh.faults().stream()
            .filter(fault -> fault.name().endsWith("near"))
            .flatMap(f -> f.backups().stream().map(backup -> List.of(f.primary(), backup.relay())))
            .filter(pair -> pair.contains("R500"))
            .distinct()
            .count();

    open(browser, Browser.DESKTOP);
    assertThat(browser.count(".chart svg")).isLessThan(20);
    browser.script(
        """
        const field = document.querySelector("nav input");
        field.value = "r500";
        field.dispatchEvent(new Event("input"));
        """);

    assertThat(browser.count(".grid figure:not([hidden])")).isEqualTo((int) pairs).isPositive();
    assertThat(browser.text("table[aria-label^=Settings] tbody"))
        .startsWith("R500")
        .hasLineCount(1);
    assertIsClean(browser);
  }

  private void write(RelayReport report) throws IOException {
    report.write(folder, List.of(), note -> {});
  }

  private void open(Browser browser, int width) throws IOException {
    browser.open(folder.resolve("report.html"), width);
  }

  private static String drawnText(Browser browser) {
    return (String)
        browser.script(
            "return [...document.querySelectorAll('.chart')].map(c => c.textContent).join()");
  }

  private static void assertIsClean(Browser browser) throws IOException {
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(browser.networkRequests()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
  }
}
