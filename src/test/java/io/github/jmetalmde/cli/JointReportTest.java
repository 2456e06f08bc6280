package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code mde report} on a study's own table, and on several results together. */
class JointReportTest {
  private static final String PROBLEMS =
      "{ name = \"sphere\", dimension = 2 }, { name = \"cec2005-f9\", dimension = 2 }";

  @TempDir static Path studies;
  @TempDir Path folder;
  private static Path mine;

  @BeforeAll
  static void runStudy() throws IOException {
    mine = study("mine", "\"DE\", \"MDE5\"", PROBLEMS);
  }

  @Test
  void runsFileGivesTheTestsOfItsStudyEvenWithInfeasibleRunsAndNoOptimum() throws IOException {
    Path study =
        study("hard", "\"DE\", \"MDE5\"", "\"cec2006-g06\", \"cec2006-g20\", \"himmelblau\"");

    assertThat(Cli.run("report", study.resolve("runs.csv"), "--out", folder).exitCode()).isZero();

    for (String name : List.of("ranks.csv", "pairwise.csv", "signed-rank.csv")) {
      assertThat(lines(folder.resolve(name)))
          .isEqualTo(
              lines(study.resolve(name)).stream().filter(row -> !row.startsWith("ERT")).toList());
    }
  }

  @Test
  void twoStudiesGiveTheReportOfOneThatHasBoth() throws IOException {
    Path both = study("both", "\"DE\", \"MDE5\", \"jSO\"", PROBLEMS);

    Cli joined = Cli.run("report", mine, study("rival", "\"jSO\"", PROBLEMS), "--out", folder);

    assertThat(joined.out()).startsWith("mine + rival: 3 algorithms, 2 problems, 4 runs each");
    for (String name : List.of("ranks.csv", "pairwise.csv", "signed-rank.csv")) {
      assertThat(folder.resolve(name)).hasSameTextualContentAs(both.resolve(name));
    }
  }

  @Test
  void runsStandBesidePublishedMeans() throws IOException {
    Cli report = report("Function,DE,=Best<b>~Sphere,1e3,0~F9,1e3,0");

    assertThat(report.out().replace('\n', ' '))
        .contains("are taken as errors", "The rank-sum tests need runs");
    assertThat(lines(folder.resolve("ranks.csv")))
        .hasSize(5)
        .anyMatch(row -> row.startsWith("Error,DE (paper),4.0"))
        .anyMatch(row -> row.startsWith("Error,'=Best<b>,1."));
    assertThat(lines(folder.resolve("pairwise.csv")).stream().skip(1))
        .hasSize(2)
        .allMatch(row -> row.contains("DE (mine),MDE5"));
    assertThat(Files.readString(folder.resolve("report.html")).contains("Best<b>")).isFalse();
  }

  @Test
  void valuesThatMayBeObjectivesNeedTheUsersWord() throws IOException {
    String table = "Function,Theirs~sphere,1000~cec2005-f9,-30";

    assertThat(report(table).exitCode()).isEqualTo(2);
    assertThat(report(table).err()).contains("--values errors", "--values objectives");
    assertThat(report(table, "--values", "objectives").out())
        .containsPattern("cec2005-f9 .* 300\\.00");
  }

  @Test
  void problemOfAnotherSizeIsNotMistakenForTheSame() throws IOException {
    assertThat(report("Function,D,Theirs~sphere,30,1").err())
        .contains("sphere in 30 variables, but an earlier source has it in 2");
    assertThat(Cli.run("report", mine, mine, "--out", folder).err()).contains("given twice");
  }

  private Cli report(String table, Object... options) throws IOException {
    Path paper = Files.writeString(folder.resolve("paper.csv"), table.replace('~', '\n'));
    return Cli.run(
        Stream.concat(Stream.of("report", mine, paper, "--out", folder), Stream.of(options))
            .toArray());
  }

  private static Path study(String name, String algorithms, String problems) throws IOException {
    Path file =
        Files.writeString(
            studies.resolve(name + ".toml"),
            "runs = 4\nalgorithms = [%s]\nproblems = [%s]\n[stop]\nevaluations = 600"
                .formatted(algorithms, problems));
    Study.read(file).in(studies.resolve(name)).run();
    return studies.resolve(name);
  }

  private static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file);
  }
}
