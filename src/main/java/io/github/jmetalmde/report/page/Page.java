package io.github.jmetalmde.report.page;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import io.github.jmetalmde.support.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * Builds one HTML file from top to bottom. Every string is plain text and is escaped here, and the
 * page loads nothing from anywhere.
 */
@Internal
public final class Page {
  private static final Mustache TEMPLATE =
      new DefaultMustacheFactory()
          .compile(new StringReader(resource(Page.class, "page.mustache")), "page");

  private final String title;
  private final String subtitle;
  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final List<Map<String, Object>> sections = new ArrayList<>();
  private final List<Map<String, Object>> charts = new ArrayList<>();
  private final List<String> scripts = new ArrayList<>();

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Inlines a script of ours, a resource beside {@code owner}, that registers kinds of chart. */
  public Page script(Class<?> owner, String name) {
    scripts.add(resource(owner, name));
    return this;
  }

  /** Starts a section, which gets a link at the top of the page. */
  public Page section(String heading) {
    Map<String, Object> section = Map.of("text", heading, "id", "section-" + (sections.size() + 1));
    sections.add(section);
    return add("section", section);
  }

  public Page subsection(String heading) {
    return add("subsection", Map.of("text", heading));
  }

  public Page paragraph(String text) {
    return add("paragraph", Map.of("text", text));
  }

  /** A finding in a box: a bold headline, then its grounds, which may be empty. */
  public Page finding(String headline, String grounds, Tone tone) {
    return add("finding", Map.of("headline", headline, "text", grounds, "tone", Names.of(tone)));
  }

  /** A first screen: the findings, with their grounds folded, beside up to two figures. */
  public Page overview(List<Finding> findings, List<Figure> figures) {
    var statements =
        findings.stream()
            .map(
                finding ->
                    Map.of(
                        "headline",
                        finding.headline(),
                        "text",
                        finding.grounds(),
                        "tone",
                        Names.of(finding.tone())))
            .toList();
    return add(
        "overview",
        Map.of("findings", statements, "items", figures.stream().map(this::register).toList()));
  }

  public Page list(List<String> items) {
    return items.isEmpty() ? this : add("list", Map.of("items", List.copyOf(items)));
  }

  /** Names and values, in the map's order. */
  public Page facts(Map<String, String> facts) {
    var items =
        facts.entrySet().stream()
            .map(fact -> Map.of("name", fact.getKey(), "text", fact.getValue()))
            .toList();
    return add("facts", Map.of("items", items));
  }

  public Page table(Table table) {
    return add("table", model(table, false));
  }

  /** A table that shows only its caption until the reader opens it. */
  public Page foldedTable(Table table) {
    return add("table", model(table, true));
  }

  /** One figure as wide as the page. */
  public Page figure(Figure figure) {
    return add("figures", Map.of("layout", "wide", "items", List.of(register(figure))));
  }

  /** Figures side by side where the screen has room. */
  public Page figures(List<Figure> figures) {
    var items = figures.stream().map(this::register).toList();
    return add("figures", Map.of("layout", "grid", "items", items));
  }

  public String html() {
    List<String> inlined = new ArrayList<>();
    if (!charts.isEmpty()) {
      inlined.add(echarts());
      inlined.add(resource(Page.class, "charts.js"));
      inlined.addAll(scripts);
      inlined.add(resource(Page.class, "figures.js"));
    }
    Map<String, Object> model = new HashMap<>();
    model.put("title", title);
    model.put("subtitle", subtitle);
    model.put("version", Version.current());
    model.put("style", resource(Page.class, "page.css"));
    model.put("links", sections);
    model.put("blocks", blocks);
    model.put("charts", ScriptJson.of(charts));
    model.put("scripts", inlined);
    return TEMPLATE.execute(new StringWriter(), model).toString();
  }

  public void write(Path file) throws IOException {
    AtomicFiles.write(file, html());
  }

  /** Whether {@code file} is a page that this or an earlier release wrote. */
  public static boolean wrote(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.readString(file, StandardCharsets.ISO_8859_1)
            .contains("<footer>Made by jmetal-mde ");
  }

  private Page add(String kind, Map<String, ?> block) {
    blocks.add(Map.of(kind, block));
    return this;
  }

  private Map<String, String> register(Figure figure) {
    charts.add(Map.of("kind", figure.kind(), "data", figure.data()));
    return Map.of("text", figure.title());
  }

  private static Map<String, Object> model(Table table, boolean folded) {
    List<Map<String, Object>> header = new ArrayList<>();
    for (String name : table.header()) {
      header.add(model(Cell.of(name), header.size() < table.textColumns()));
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      List<Map<String, Object>> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(model(cell, cells.size() < table.textColumns())));
      rows.add(Map.of("cells", cells));
    }
    return Map.of(
        "caption", table.caption(),
        "note", table.note(),
        "folded", folded,
        "header", header,
        "rows", rows);
  }

  private static Map<String, Object> model(Cell cell, boolean text) {
    String tone = cell.tone() == Tone.PLAIN ? "" : Names.of(cell.tone());
    String classes = ((text ? "text " : "") + tone).strip();
    return Map.of("text", cell.text(), "detail", cell.detail(), "classes", classes);
  }

  // The webjar's path holds its version, which only the build should have to name.
  private static String echarts() {
    var webjar = new Properties();
    try {
      String path = "/META-INF/maven/org.webjars.npm/echarts/pom.properties";
      webjar.load(new StringReader(resource(Page.class, path)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String folder = "/META-INF/resources/webjars/echarts/" + webjar.getProperty("version");
    return resource(Page.class, folder + "/dist/echarts.min.js");
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in =
        Objects.requireNonNull(owner.getResourceAsStream(name), name + " is not in the jar")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
