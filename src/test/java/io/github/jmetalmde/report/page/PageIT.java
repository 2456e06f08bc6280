package io.github.jmetalmde.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Tone;
import io.github.jmetalmde.testing.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageIT {
  private static final String MARKUP = "</script><b id=x>&{{a}}\"'";
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void textStaysTextAndFiguresAreSavedAsSvgAndPng() throws Exception {
    Path file = folder.resolve("page.html");
    new Page(MARKUP, MARKUP)
        .script(PageIT.class, "line.js")
        .section(MARKUP)
        .finding(MARKUP, MARKUP, Tone.GOOD)
        .list(List.of(MARKUP))
        .facts(Map.of(MARKUP, MARKUP))
        .table(new Table(MARKUP, List.of(MARKUP)).row(MARKUP).note(MARKUP))
        .figure(line("My figure"))
        .write(file);

    browser.open(file, Browser.PHONE);
    assertThat(browser.drawnCharts()).isOne();
    assertThat(browser.count("#x")).isZero();
    assertThat(List.of("h1", "h2", "li", "dd", "th", "td", ".note"))
        .allSatisfy(element -> assertThat(browser.text(element)).isEqualTo(MARKUP));
    assertThat(browser.scrollsSideways()).isFalse();

    Path svg = folder.resolve("my-figure.svg");
    Path png = folder.resolve("my-figure.png");
    browser.download("button[title$=SVG]", svg);
    browser.download("button[title$=PNG]", png);
    var drawing = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(drawing.getDocumentElement().getTextContent()).contains(MARKUP);
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(2160);

    Path hidden = Files.createDirectory(folder.resolve("hidden")).resolve("my-figure.svg");
    browser.script(
        "echarts.getInstanceByDom(document.querySelector('.chart')).dispatchAction({type: 'legendUnSelect', name: arguments[0]})",
        MARKUP);
    browser.download("button[title$=SVG]", hidden);
    assertThat(Files.readString(hidden)).contains("<svg").doesNotContain("id=x");
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(browser.networkRequests()).isEmpty();
  }

  @Test
  void longPageDrawsOnlyFiguresNearTheScreen() throws Exception {
    Path file = folder.resolve("long.html");
    new Page("Long", "")
        .script(PageIT.class, "line.js")
        .figures(Collections.nCopies(400, line("One of many")))
        .write(file);

    browser.open(file, Browser.DESKTOP);
    browser.script(
        """
        scrollTo(0, document.body.scrollHeight);
        const last = [...document.querySelectorAll(".chart")].pop();
        return (async () => {
          while (!last.querySelector("svg")) await new Promise(requestAnimationFrame);
        })();
        """);
    assertThat(browser.count(".chart svg")).isBetween(1, 20);
  }

  @Test
  void browserNoticesErrorsAndRequests() throws Exception {
    Path file = folder.resolve("faulty.html");
    Files.writeString(file, "<img src='missing.png'><script>undefinedFunction()</script>");

    browser.open(file, Browser.DESKTOP);
    assertThat(browser.consoleErrors()).anyMatch(error -> error.contains("undefinedFunction"));
    assertThat(browser.networkRequests()).singleElement().asString().endsWith("missing.png");
  }

  private static Figure line(String title) {
    double[] values = {1, 2.5, Double.NaN, 4, Double.POSITIVE_INFINITY};
    return new Figure(title, "line", Map.of("name", MARKUP, "values", values));
  }
}
