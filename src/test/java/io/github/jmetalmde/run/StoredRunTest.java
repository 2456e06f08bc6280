package io.github.jmetalmde.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A problem file and its run's folder in format 1, which every release must resume. */
class StoredRunTest {
  private static final Path STORED = Path.of("src/test/resources/run-format-1");
  private static final String OPTIONS = "--algorithm DE --population 10 --json --evaluations ";

  @Test
  void storedRunIsReplayedWholeAndGoesOn(@TempDir Path copy) throws IOException {
    Needs.program("awk");
    FileUtils.copyDirectory(STORED.toFile(), copy.toFile());
    Path file = copy.resolve("beam.toml");
    Path out = copy.resolve("run");
    var json = new ObjectMapper();

    Cli replayed = Solved.text(file, OPTIONS + "40 --out", out);

    assertThat(replayed.err()).contains("from 40 stored").doesNotContain("Warning");
    assertThat(copy.resolve("calls")).doesNotExist();
    JsonNode best = json.readTree(out.resolve("best.json").toFile());
    json.readTree(STORED.resolve("run/best.json").toFile())
        .forEachEntry((key, value) -> assertThat(best.get(key)).as(key).isEqualTo(value));
    assertThat(Solved.json(replayed).get("variables")).isEqualTo(best.get("variables"));

    Solved.text(file, OPTIONS + "45 --out", out);

    assertThat(Files.readAllLines(copy.resolve("calls"))).hasSize(5);
    assertThat(out.resolve("evaluations.csv"))
        .content()
        .startsWith(Files.readString(STORED.resolve("run/evaluations.csv")));
  }
}
