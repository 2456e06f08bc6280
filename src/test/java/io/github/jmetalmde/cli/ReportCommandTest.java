package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void reportsOnALabFolderBesideItsSummary() throws IOException {
    summary("HV");

    Cli result = Cli.run("report", folder);

    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains("HV (higher is better): High ranks first, significantly ahead of Low.");
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(folder.resolve("latex/rank-sum.tex")).isNotEmptyFile();
  }

  @Test
  void rebuildsAStudysFilesByteForByteAndLetsNothingElseReplaceThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("small.toml"),
            """
            name = "small"
            runs = 4
            algorithms = ["DE", { name = "MDE5", label = "<MDE 5>" }]
            problems = ["himmelblau", "shubert"]
            """);
    Path study = folder.resolve("study");
    String printed = Cli.run("study", file, "--out", study).out();

    Path copy = folder.resolve("copy");
    assertThat(Cli.run("report", study, "--out", copy).exitCode()).isZero();
    assertThat(Cli.run("report", study.resolve("QualityIndicatorSummary.csv")).out())
        .isEqualTo(printed);
    assertRefused(Cli.run("report", summary("HV"), "--out", study), "a report of its own");
    assertRefused(
        Cli.run("report", study, "--maximize", "Error"), "--maximize is for a Lab summary");
    for (String name : List.of("report.html", "ranks.csv", "pairwise.csv", "measures.csv")) {
      assertThat(copy.resolve(name)).hasSameBinaryContentAs(study.resolve(name));
    }
  }

  @Test
  void maximizeTurnsAnIndicatorRound() throws IOException {
    Path summary = summary("Profit");
    Path out = folder.resolve("new/out");

    assertThat(Cli.run("report", summary, "--out", out).err()).contains("Warning", "--maximize");
    assertThat(Files.readString(out.resolve("ranks.csv"))).contains("Profit,Low,1.0");
    assertThat(Cli.run("report", summary, "--out", out, "--maximize", "profit").err()).isEmpty();
    assertThat(Files.readString(out.resolve("ranks.csv"))).contains("Profit,High,1.0");
  }

  @Test
  void evaluationsAloneNameNoWinner() throws IOException {
    assertThat(Cli.run("report", summary("Evaluations")).out())
        .contains("Evaluations: no winner is named.")
        .doesNotContain("ranks first");
  }

  @Test
  void badInputIsRefusedAndNothingIsWritten() throws IOException {
    assertRefused(Cli.run("report", folder), "holds neither a study nor");
    Path summary = summary("HV");
    assertRefused(Cli.run("report", folder.resolve("absent.csv")), "absent.csv does not exist");
    assertRefused(Cli.run("report", summary, "--maximize", "Profit"), "Unknown indicator");
    assertRefused(
        Cli.run("report", summary, "--out", summary), "is a file, but a folder is needed");
    assertThat(folder.toFile().list()).containsExactly("QualityIndicatorSummary.csv");
  }

  @Test
  void resultsAreNeverOverwrittenByTheirOwnReport() throws IOException {
    Path summary = Files.move(summary("HV"), folder.resolve("ranks.csv"));

    assertRefused(Cli.run("report", summary), "--out");
    assertThat(Files.readString(summary)).startsWith("Algorithm,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "wins.csv", "latex/signed-rank.tex"})
  void usersFileBesideATableIsReplacedOnlyIfOutNamesItsFolder(String name) throws IOException {
    Path table = Files.move(summary("HV"), folder.resolve("mine.csv"));
    Path own = folder.resolve(name);
    Files.createDirectories(own.getParent());
    Files.writeString(own, "mine");
    Map<String, String> before = Folders.contents(folder);

    assertRefused(Cli.run("report", table), "would overwrite " + own);
    assertThat(Folders.contents(folder)).isEqualTo(before);

    assertThat(Cli.run("report", table, "--out", folder).exitCode()).isZero();
    assertThat(Cli.run("report", table).exitCode()).as("over its own report").isZero();
  }

  @Test
  void namesThatDifferOnlyInSpellingGetAWarning() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("mine.csv"),
            """
            problem,jSO,L-SHADE,LSHADE
            Sphere,1,2,3
            sphere,4,5,6
            Ackley,7,8,9
            """);

    assertThat(Cli.run("report", table).err())
        .containsIgnoringWhitespaces(
            "\"L-SHADE\" and \"LSHADE\" count as different algorithms.",
            "\"Sphere\" and \"sphere\" count as different problems.")
        .doesNotContain("jSO", "Ackley");
  }

  private static void assertRefused(Cli result, String message) {
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  private Path summary(String indicator) throws IOException {
    var text = new StringBuilder("Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n");
    for (int run = 0; run < 5; run++) {
      text.append("Low,ZDT1," + indicator + "," + run + ",0.1" + run + "\n");
      text.append("High,ZDT1," + indicator + "," + run + ",0.6" + run + "\n");
    }
    return Files.writeString(folder.resolve("QualityIndicatorSummary.csv"), text);
  }
}
