package io.github.jmetalmde.cli;

import static io.github.jmetalmde.docr.model.Decimals.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases as engineers keep them. The right results come from enumerating every setting. */
class RelayInputsTest {
  private static final String INPUTS = "src/test/resources/relay-inputs/";
  private static final String RANGES =
      "--tds-min 0.05 --tds-max 1 --tds-step 0.01 --ps-min 2.5 --ps-max 10 --ps-step 0.25";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@crossing-between --whole-range | 3.831673 | Pier 100 0.8, Harbour 150 1.61 |",
        "@crossing-below | 2.462732 | Pier 400 0.4, Harbour 600 0.29 | from 674 A to 1659 A",
        "@backup-pickup-low | 0.370918 | Pier 375 0.05, Harbour 380 0.15 |",
        "@percent-plugs | 0.399459 | Harbour 800 0.08, Pier 100 0.05 |",
        "@no-ct | 0.393374 | Pier 300 0.05, Harbour 600 0.11 |",
        "@fuse-table | 0.622127 | Fuse 160 1, Harbour 300 0.14 |",
        "@backup-limits | 0.203659 | Pier 100 0.05, Harbour 540 0.11 |",
        "@backup-limits --max-backup-time inf | 0.198031 | |",
        "@inrush-point | 0.362777 | Harbour 300 0.16 |",
        "@transformer-plot | 0.650916 | Pier 660 0.05, Harbour 300 0.13 |",
        "@feeder/table.csv RANGES | 0.940183 | Harbour 760 0.14, Cannery 555 0.08, Pier 50 0.05 |",
        "@pair-table/table.csv RANGES | 0.940183 | |",
        "@merged-cells/table.xlsx RANGES | 0.559328 | Pier 150 0.05, Harbour 700 0.07, Cannery 680 0.06 |",
        "@backup-no-current/table.csv RANGES | 0.940183 | | the pair is left out",
        "@chinese-code-page/table.csv RANGES | 0.940183 | | read as Windows-1252"
      })
  void caseHasItsOptimum(
      String arguments, double optimum, @Nullable String settings, @Nullable String warning)
      throws IOException {
    JsonNode solved = json(0, "coordinate " + arguments);

    assertThat(solved.get("status").asText()).isEqualTo("optimal");
    assertThat(solved.get("objective").asDouble()).isCloseTo(optimum, within(5e-7));
    if (settings != null) {
      assertThat(solved.get("settings"))
          .map(
              s ->
                  s.get("relay").asText()
                      + " "
                      + s.get("pickup_a").asInt()
                      + " "
                      + exact(s.get("tds").asDouble()))
          .containsExactly(settings.split(", "));
    }
    assertThat(solved.get("warnings"))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.asText().contains(String.valueOf(warning)));
  }

  @ParameterizedTest
  @CsvSource({
    "pickup-amperes/settings.csv, 0, 0.786748, 0.7392, 0.7392",
    "check-no-ranges/settings.csv, 0, 0.786748, 0.7392, 0.7392",
    "curve-names/settings.csv, 0, 0.589655, 0.8884, 0.8884",
    "added-delay/settings.csv, 0, 0.786748, 0.5224, 0.5224",
    "high-set/graded.csv, 0, 0.796963, 0.5668, 0.4935",
    "high-set/reaches.csv, 1, 0.547976, 0, 0"
  })
  void settingsHaveTheirMargins(
      String file, int exitCode, double objective, double listed, double swept) throws IOException {
    JsonNode checked = json(exitCode, "check @" + file.split("/", -1)[0] + " @" + file);

    assertThat(checked.get("objective").asDouble()).isCloseTo(objective, within(5e-7));
    assertThat(checked.get("min_margin").asDouble()).isCloseTo(listed, within(5e-5));
    assertThat(checked.get("min_swept_margin").asDouble()).isCloseTo(swept, within(5e-5));
  }

  @Test
  void crossingBetweenFaultsIsInTheVerdictAndBreaksTheWholeRange(@TempDir Path out)
      throws IOException {
    Cli run = run("coordinate @crossing-between --out " + out);
    String check = "check @crossing-between " + out.resolve("settings.csv");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err())
        .contains("Harbour backs up relay Pier with a margin of -0.0497 s at 839 A");
    assertThat(run.out()).contains("proved optimal, but the margin of 1 pair is short of the CTI");
    JsonNode crossing = json(0, check).get("crossings").get(0);
    assertThat(crossing.get("where").asText()).isEqualTo("between");
    assertThat(crossing.get("current").asDouble()).isCloseTo(839, within(0.5));
    assertThat(crossing.get("margin").asDouble()).isCloseTo(-0.050, within(5e-4));
    JsonNode violation = json(1, check + " --whole-range").get("violations").get(0);
    assertThat(violation.get("size").asDouble()).isCloseTo(0.350, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name-spelling | 2 | row 4, column backup: \"cannery\" differs from \"Cannery\" in row 3",
        "kiloamperes-unmarked | 1 | look like kA"
      })
  void slipIsNamed(String folder, int exitCode, String message) {
    Cli run = run("coordinate @" + folder + "/table.csv RANGES");

    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(message);
  }

  @Test
  void solveTakesTheRangesOfARelayCaseAndOfNothingElse() throws IOException {
    JsonNode run = json(0, "solve @feeder/table.csv RANGES --target-error 1e-9");

    assertThat(run.get("objective").asDouble()).isCloseTo(0.940183, within(5e-7));
    assertThat(run("solve sphere --cti 0.2").err()).contains("--cti is for relay cases");
  }

  @Test
  void storedCaseAndSettingsOfFormatTwoStillMeanTheSame() throws IOException {
    String stored = "src/test/resources/format-2/feeder";

    JsonNode solved = json(0, "coordinate " + stored);
    JsonNode checked = json(0, "check " + stored + " " + stored + "/settings.csv");

    assertThat(solved.get("objective").asDouble()).isCloseTo(1.792140, within(5e-7));
    assertThat(checked.get("objective")).isEqualTo(solved.get("objective"));
    assertThat(checked.get("warnings")).isEmpty();
  }

  private static Cli run(String command) {
    return Cli.run((Object[]) command.replace("RANGES", RANGES).replace("@", INPUTS).split(" "));
  }

  private static JsonNode json(int exitCode, String command) throws IOException {
    Cli run = run(command + " --json");
    assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
    return new ObjectMapper().readTree(run.out());
  }
}
