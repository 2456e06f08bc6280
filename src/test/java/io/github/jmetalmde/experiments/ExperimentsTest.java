package io.github.jmetalmde.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every study file that the project ships, cut down to one short run of each pairing. */
class ExperimentsTest {
  private static final Path EXPERIMENTS = Path.of("experiments");
  private static final String VERDICTS = "printed-and-measured.csv";

  @TempDir Path folder;

  static List<Path> studyFiles() throws IOException {
    try (Stream<Path> files = Files.list(EXPERIMENTS)) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studyFiles")
  void runsInReducedFormAndJudgesEveryPrintedCell(Path file) throws IOException {
    Study full = Study.read(file);
    Path out = folder.resolve("out");

    Cli study = Cli.run("study", reduced(file), "--out", out);

    assertThat(study.exitCode()).as(study.err()).isZero();
    StudyResults results = Study.load(out);
    assertThat(results.algorithms()).isEqualTo(full.design().algorithms());
    assertThat(results.problems()).isEqualTo(full.design().problems());
    assertThat(results.records()).allMatch(run -> run.evaluations() > 0);
    if (full.printedFigures().isPresent()) {
      assertThat(out.resolve(VERDICTS)).content().contains("Table").doesNotContain("not run");
    }
  }

  @Test
  void theReportCommandRebuildsTheSideBySideAnywhere() throws IOException {
    Path out = folder.resolve("out");
    Path elsewhere = folder.resolve("elsewhere");
    Cli.run("study", reduced(EXPERIMENTS.resolve("tables-14-15.toml")), "--out", out);

    assertThat(Cli.run("report", out, "--out", elsewhere).exitCode()).isZero();

    assertThat(elsewhere.resolve(VERDICTS)).hasSameTextualContentAs(out.resolve(VERDICTS));
    assertThat(elsewhere.resolve("report.html"))
        .content()
        .contains("Printed and measured", "printed 3.66749", "impossible");
  }

  @Test
  void aBadPrintedFileIsRefusedBeforeAnyRun() throws IOException {
    Files.writeString(folder.resolve("figures.csv"), "table,measure,problem,DE\nT,speed,sphere,1");
    Path file =
        Files.writeString(
            folder.resolve("study.toml"),
            "printed = 'figures.csv'\nalgorithms = ['DE']\nproblems = ['sphere']");

    Cli study = Cli.run("study", file, "--out", folder.resolve("out"));

    assertThat(study.exitCode()).isEqualTo(2);
    assertThat(study.err()).contains("figures.csv, row 2, column measure", "speed");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Path reduced(Path file) throws IOException {
    var toml = new TomlMapper();
    var study = (ObjectNode) toml.readTree(file.toFile());
    study.put("runs", 1).withObjectProperty("stop");
    study.findValues("stop").forEach(stop -> ((ObjectNode) stop).put("evaluations", 300));
    if (study.has("printed")) {
      Path printed = file.resolveSibling(study.get("printed").asText());
      study.put("printed", printed.toAbsolutePath().toString());
    }
    return Files.writeString(folder.resolve("reduced.toml"), toml.writeValueAsString(study));
  }
}
