package io.github.jmetalmde.study.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexIT {
  @TempDir Path folder;

  @Test
  void wideAndLongTablesWithAwkwardNamesCompileAndFitThePage() throws Exception {
    List<String> algorithms =
        new ArrayList<>(List.of("DE_best 50% & #1", "[x]", "*{\\end$^~", "(μ+λ)"));
    algorithms.addAll(Results.labels("MDE", 6));
    List<String> problems = new ArrayList<>(List.of("[1] Rönkkönen", "*", "?球\n\n🙂"));
    problems.addAll(Results.labels("f", 40));
    StatisticsFiles.write(
        StudyStatistics.of(
            Results.of(
                algorithms,
                problems,
                4,
                (a, p, run) -> a + run == 1 ? Ending.FAILED : Ending.at(1e-4 * a * p + run, 1000))),
        folder);

    for (String name :
        List.of("friedman-holm.tex", "signed-rank.tex", "rank-sum.tex", "paper-measures.tex")) {
      assertThat(compile(name)).doesNotContain("Overfull");
    }
  }

  @Test
  void everyLatinAndGreekCharacterCompiles() throws Exception {
    var document = new LatexDocument("Characters");
    document.paragraph(
        IntStream.range(0, 0x400).mapToObj(Character::toString).collect(Collectors.joining(" "))
            + " – — ’ − ≤ ≥");
    document.write(folder, "characters.tex");

    assertThat(compile("characters.tex")).contains("Output written");
  }

  @Test
  void markupInANameIsPrintedNotObeyed() {
    assertThat(LatexText.escape("\\bf{a_b}--50%"))
        .isEqualTo("\\textbackslash{}bf\\{a\\_b\\}-{}-50\\%");
  }

  private String compile(String name) throws Exception {
    Process latex =
        new ProcessBuilder(
                Needs.program("pdflatex").toString(),
                "-interaction=nonstopmode",
                "-halt-on-error",
                name)
            .directory(folder.resolve("latex").toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    assertThat(latex.waitFor()).as(log).isZero();
    return log;
  }
}
