package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.RunsCsv;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledStudyIT {
  @TempDir Path temp;

  @Test
  void killedProcessResumesToTheResultsOfAnUnbrokenOne() throws Exception {
    Path file =
        Files.writeString(
            temp.resolve("study.toml"),
            "runs = 60\nalgorithms = ['DE', 'MDE5']\nproblems = ['noisy-quartic']\nstop.evaluations = 20000");
    Path out = temp.resolve("killed");
    Process study =
        Cli.process(
                List.of("-Duser.language=de", "-XX:TieredStopAtLevel=1"),
                "study",
                file,
                "--out",
                out,
                "--threads",
                1)
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("log").toFile())
            .start();
    try {
      while (study.isAlive() && !Files.exists(out.resolve("data/DE/noisyquartic/FUN2.csv"))) {
        Thread.sleep(5);
      }
      // Stopped, it keeps its lock however long the second command takes to start.
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + study.pid()).start().waitFor())
          .isZero();
      Cli second = Cli.run("study", file, "--out", out);
      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.err()).contains("Another study is running");
    } finally {
      study.destroyForcibly().waitFor();
    }
    assertThat(out.resolve("runs.csv")).doesNotExist();

    Cli resumed = Cli.run("study", file, "--out", out);
    Cli.run("study", file, "--out", temp.resolve("unbroken"));

    assertThat(resumed.exitCode()).isZero();
    assertThat(resumed.err()).contains("already stored");
    assertThat(RunsCsv.withoutTimings(out))
        .hasSize(121)
        .isEqualTo(RunsCsv.withoutTimings(temp.resolve("unbroken")));
    assertThat(out.resolve("pairwise.csv"))
        .hasSameTextualContentAs(temp.resolve("unbroken/pairwise.csv"));
  }
}
