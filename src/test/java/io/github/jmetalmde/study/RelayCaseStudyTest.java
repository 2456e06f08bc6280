package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.testing.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelayCaseStudyTest {
  @TempDir Path temp;

  @Test
  void caseBesideTheStudyFileGetsItsTrueOptimumAndAnEditIsRefused() throws IOException {
    FileUtils.copyDirectory(new File("experiments/relays/3bus"), temp.resolve("my grid").toFile());
    Path file =
        Files.writeString(
            temp.resolve("study.toml"),
            "runs = 2\nalgorithms = ['MDE5']\nproblems = [{ name = 'my grid', label = 'grid' }]");

    StudyResults results = Study.read(file).in(temp.resolve("out")).run();

    assertThat(results.optima().get("grid")).isCloseTo(4.780651, within(1e-6));
    assertThat(results.records()).hasSize(2).allMatch(RunRecord::success);

    Path faults = temp.resolve("my grid/faults.csv");
    Files.writeString(faults, Files.readString(faults).replace("26.91", "26.92"));
    assertThatThrownBy(Study.read(file).in(temp.resolve("out"))::run)
        .hasMessageContaining("problem was relay case");
  }

  @Test
  void solveTakesACasesPathAndNamesAMissingOne() {
    assertThat(Cli.run("solve", "experiments/relays/4bus", "--json").out())
        .contains("\"objective\":3.669");

    Cli missing = Cli.run("solve", "nowhere.xlsx");
    assertThat(missing.exitCode()).isEqualTo(2);
    assertThat(missing.err()).contains("nowhere.xlsx does not exist");
  }
}
