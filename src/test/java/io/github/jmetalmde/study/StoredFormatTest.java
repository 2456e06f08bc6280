package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.RunsCsv;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release opens whole in every later one. */
class StoredFormatTest {
  @TempDir Path temp;

  @Test
  void formatOneStudyGoesOnWithoutRepeatingARun() throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources/format-1"), temp.toFile());
    Path file = temp.resolve("study.toml");
    Path folder = temp.resolve("folder");
    List<RunRecord> stored = Study.load(folder).records();
    List<String> storedRows = RunsCsv.withoutTimings(folder);
    Files.writeString(file, Files.readString(file).replace("runs = 1", "runs = 2"));

    Cli resumed = Cli.run("study", file, "--out", folder);

    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
    assertThat(resumed.err()).contains("Runs to do: 6; already stored: 6");
    assertThat(stored)
        .extracting(run -> String.valueOf(run.seed()))
        .isEqualTo(column(storedRows, 3));
    assertThat(column(RunsCsv.withoutTimings(folder), 4).stream().map(Double::valueOf))
        .containsAll(column(storedRows, 4).stream().map(Double::valueOf).toList());
    assertThat(Study.read(file).pairs())
        .extracting(pair -> pair.seed(0))
        .isEqualTo(stored.stream().map(RunRecord::seed).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "study-format-2"})
  void lostRunsAreMadeAgainAsTheyWereUnderTheRulesThatMadeThem(String format) throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources", format), temp.toFile());
    Path folder = temp.resolve("folder");
    List<String> storedRows = RunsCsv.withoutTimings(folder);
    try (Stream<Path> files = Files.walk(folder.resolve("data"))) {
      for (Path lost : files.filter(file -> file.endsWith("FUN0.csv")).sorted().skip(1).toList()) {
        Files.delete(lost);
      }
    }

    Cli resumed = Cli.run("study", temp.resolve("study.toml"), "--out", folder);

    assertThat(resumed.err().contains("LSHADE goes on with terminal_cr = \"permanent\""))
        .isEqualTo(format.equals("format-1"));
    for (int same : new int[] {3, 4, 7}) {
      assertThat(column(RunsCsv.withoutTimings(folder), same)).isEqualTo(column(storedRows, same));
    }
  }

  @Test
  void storedLshadeRefusesTheOtherRule() throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources/format-1"), temp.toFile());
    Path file = temp.resolve("study.toml");
    Files.writeString(
        file,
        Files.readString(file).replace("[settings]", "[settings]\nterminal_cr = \"recovers\""));

    assertThat(Cli.run("study", file, "--out", temp.resolve("folder")).err())
        .contains("terminal_cr was permanent and is now recovers");
  }

  private static List<String> column(List<String> rows, int index) {
    return rows.stream().skip(1).map(row -> row.split(",")[index]).toList();
  }
}
