package examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Java block under {@code <!-- examples/NAME.java -->} is an excerpt of that example. */
class QuotedExamplesTest {
  private static final Path SOURCES = Path.of("src/examples/java");
  private static final Pattern MARK = Pattern.compile("<!-- (examples/\\w+\\.java) -->");

  @Test
  void docsQuoteTheExamplesAsTheyAre() throws IOException {
    List<Path> pages;
    try (var docs = Files.list(Path.of("docs"))) {
      pages =
          Stream.concat(Stream.of(Path.of("README.md")).filter(Files::exists), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .toList();
    }
    assertThat(pages).isNotEmpty();
    for (Path page : pages) {
      assertThat(faults(Files.readAllLines(page))).as(page.toString()).isEmpty();
    }
  }

  @Test
  void onlyTheCommonIndentationMayDiffer() throws IOException {
    assertThat(faults(quote("OwnProblem", "double radius = x[0];", "double height = x[1];")))
        .isEmpty();
    assertThat(faults(quote("OwnProblem", "double radius = x[0];", " double height = x[1];")))
        .containsExactly("line 1: the block is not an excerpt of examples/OwnProblem.java");
  }

  @Test
  void changedEmptyOrMisplacedQuotesAreFound() throws IOException {
    assertThat(faults(quote("OwnProblem", "double radius = x[1];"))).hasSize(1);
    assertThat(faults(quote("OwnProblem"))).hasSize(1);
    assertThat(faults(quote("Absent", "}"))).containsExactly("line 1: no examples/Absent.java");
    assertThat(faults(List.of("<!-- examples/OwnProblem.java -->", "Text")))
        .containsExactly("line 1: no Java block follows");
  }

  private static List<String> quote(String example, String... code) {
    String mark = "<!-- examples/" + example + ".java -->";
    return Stream.of(List.of(mark, "```java"), List.of(code), List.of("```"))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> faults(List<String> page) throws IOException {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < page.size(); i++) {
      Matcher mark = MARK.matcher(page.get(i).strip());
      if (!mark.matches()) {
        continue;
      }
      String place = "line " + (i + 1) + ": ";
      Path source = SOURCES.resolve(mark.group(1));
      List<String> rest = page.stream().skip(i + 1L).dropWhile(String::isBlank).toList();
      List<String> block =
          rest.stream().skip(1).takeWhile(line -> !line.strip().equals("```")).toList();
      if (rest.isEmpty() || !rest.get(0).strip().equals("```java")) {
        faults.add(place + "no Java block follows");
      } else if (!Files.exists(source)) {
        faults.add(place + "no " + mark.group(1));
      } else if (!isExcerpt(block, Files.readAllLines(source))) {
        faults.add(place + "the block is not an excerpt of " + mark.group(1));
      }
    }
    return faults;
  }

  private static boolean isExcerpt(List<String> block, List<String> source) {
    String wanted = unindented(block);
    return !wanted.isBlank()
        && IntStream.rangeClosed(0, source.size() - block.size())
            .anyMatch(i -> unindented(source.subList(i, i + block.size())).equals(wanted));
  }

  private static String unindented(List<String> lines) {
    return String.join("\n", lines).stripIndent();
  }
}
