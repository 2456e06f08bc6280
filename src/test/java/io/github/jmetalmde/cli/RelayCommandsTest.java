package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelayCommandsTest {
  private static final String FEEDER = "experiments/relays/radial-feeder";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "docr-3bus, 4.780651",
    "docr-4bus, 3.669371",
    "6bus, 10.15114",
    "8bus, 8.427123",
    "15bus, 12.214928"
  })
  void publishedOptimaAreReachedProvedAndPassTheCheck(String name, double optimum)
      throws IOException {
    JsonNode solved = json(0, "coordinate", published(name), "--json", "--out", folder);
    JsonNode checked = json(0, "check", published(name), folder.resolve("settings.csv"), "--json");

    assertThat(solved.get("objective").asDouble()).isCloseTo(optimum, within(2e-6));
    assertThat(solved.get("gap").asDouble()).isBetween(0.0, 1e-6);
    assertThat(checked.get("objective")).isEqualTo(solved.get("objective"));
  }

  @ParameterizedTest
  @CsvSource({
    "docr-4bus, 4bus-mde4.csv, 3.6663, 0.2848",
    "6bus, 6bus-mde5.csv, 10.3574, 0.1995",
    "8bus, 8bus-kida.csv, 8.4279, 0.2997"
  })
  void publishedSettingsFallShortByTheKnownMargins(
      String name, String file, double objective, double margin) throws IOException {
    Path settings = Needs.publishedCases().resolve("settings").resolve(file);

    JsonNode checked = json(1, "check", published(name), settings, "--json");

    assertThat(checked.get("feasible").asBoolean()).isFalse();
    assertThat(checked.get("objective").asDouble()).isCloseTo(objective, within(5e-5));
    assertThat(checked.get("min_margin").asDouble()).isCloseTo(margin, within(5e-5));
  }

  @Test
  void eightBusAtALongCtiExplainsItselfAndItsLargestCtiCanBeMet() throws IOException {
    JsonNode refused = json(1, "coordinate", published("8bus"), "--cti", 1.5, "--json");
    String most = refused.get("max_cti").asText();

    assertThat(Double.parseDouble(most)).isCloseTo(1.2389, within(5e-5));
    assertThat(refused.get("objective").isNull()).isTrue();
    assertThat(Cli.run("coordinate", published("8bus"), "--cti", 1.5).out())
        .contains("1.2389 s", "backs up relay", "cannot wait that long");
    assertThat(Cli.run("coordinate", published("8bus"), "--cti", most).exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {FEEDER, "experiments/relays/ring-outage"})
  void examplesAreProvedOptimalWithoutWarnings(String example) throws IOException {
    JsonNode solved = json(0, "coordinate", example, "--json", "--out", folder);

    assertThat(solved.get("status").asText()).isEqualTo("optimal");
    assertThat(solved.get("warnings")).isEmpty();
    assertThat(Cli.run("check", example, folder.resolve("settings.csv")).exitCode()).isZero();
  }

  @Test
  void anotherAlgorithmIsMeasuredAgainstTheBound() throws IOException {
    JsonNode found =
        json(0, "coordinate", "docr-3bus", "--algorithm", "mde5", "--json", "--out", folder);

    assertThat(found.get("lower_bound").asDouble()).isCloseTo(4.780651, within(1e-6));
    assertThat(found.get("gap").asDouble()).isStrictlyBetween(0.0, 1e-3);
    assertThat(Cli.run("check", "docr-3bus", folder.resolve("settings.csv")).exitCode()).isZero();
  }

  @Test
  void namesThatLookLikeFormulasStayTextAndReadBack() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("faults.csv"),
            """
            fault,primary,primary_current,primary_ct,backup,backup_current,backup_ct
            @F,=1+1,2000,100,"-K1, ""old""\",1500,100
            """);
    String ranges = " --tds-min 0.1 --tds-max 1 --ps-values 1 --out " + folder;
    Path settings = folder.resolve("settings.csv");

    assertThat(run("coordinate " + table + ranges).exitCode()).isZero();
    assertThat(settings).content().contains("\n'=1+1,0.1,1,IEC_SI,100\n", "\"'-K1, \"\"old\"\"\"");
    assertThat(folder.resolve("margins.csv")).content().contains("'@F,'=1+1");
    assertThat(run("check " + table + " " + settings + ranges).exitCode()).isZero();
  }

  @Test
  void otherSettingsInTheFolderAreKeptAndAStudysFolderIsRefused() throws IOException {
    Files.writeString(folder.resolve("settings.csv"), "in service");

    assertThat(Cli.run("coordinate", "docr-3bus", "--out", folder).err())
        .contains("kept as settings.old1.csv");
    assertThat(Cli.run("coordinate", "docr-3bus", "--out", folder).err()).doesNotContain("kept");
    assertThat(folder.resolve("settings.old1.csv")).hasContent("in service");

    Files.writeString(folder.resolve("study.json"), "{}");
    assertThat(Cli.run("coordinate", "docr-3bus", "--out", folder).exitCode()).isEqualTo(2);
  }

  @Test
  void editedPickupGetsAWarning() throws IOException {
    FileUtils.copyDirectory(new File("experiments/relays/radial-feeder"), folder.toFile());
    Cli.run("coordinate", folder, "--out", folder);
    Path settings = folder.resolve("settings.csv");
    assertThat(Cli.run("check", folder, settings).err()).isEmpty();

    Files.writeString(settings, Files.readString(settings).strip() + "0");

    assertThat(Cli.run("check", folder, settings).err()).contains("is not ps times the CT ratio");
  }

  @ParameterizedTest
  @ValueSource(strings = {"case.toml.txt", "case.tml", "cases.toml", "feeder.toml", "Limits.TOML"})
  void limitsUnderAnotherNameGetAWarning(String name) throws IOException {
    FileUtils.copyDirectory(new File("experiments/relays/radial-feeder"), folder.toFile());
    Files.copy(folder.resolve("case.toml"), folder.resolve(name));
    assertThat(Cli.run("coordinate", folder, "--out", folder).err()).doesNotContain("Warning");

    Files.delete(folder.resolve("case.toml"));

    assertThat(Cli.run("coordinate", folder).err()).contains(name + " is not read");
    assertThat(Cli.run("check", folder, folder.resolve("settings.csv")).err())
        .contains(name + " is not read");
  }

  @Test
  void checkNeverRewritesTheFileThatItChecks() throws IOException {
    String own = "Relay;TDS;PS;Note\nSpur;0,05;3,5;a\nSection;2;5;b\nFeeder;1;5;c\nIncomer;1;5;d\n";
    Path settings = Files.writeString(folder.resolve("settings.csv"), own);

    assertThat(Cli.run("check", FEEDER, settings, "--out", folder).exitCode()).isOne();
    assertThat(settings).hasContent(own);
  }

  @Test
  void badSettingsAreAllNamedAndNothingIsWritten() throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("mine.csv"),
            "relay,tds,ps\nSpur,x,3\nSpur,1,3\nFeedr,1,5\nSection,1,0\n");

    Cli run = Cli.run("check", FEEDER, settings, "--out", folder.resolve("out"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "row 2, column tds",
            "row 3, column relay: \"Spur\" is in row 2 too",
            "Did you mean \"Feeder\"?",
            "row 5, column ps",
            "relay \"Incomer\" has no row");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void infeasibleRunWarnsOfEarlierSettingsAndKeepsThem() throws IOException {
    Cli.run("coordinate", FEEDER, "--out", folder);
    String earlier = Files.readString(folder.resolve("settings.csv"));

    Cli run = Cli.run("coordinate", FEEDER, "--cti", 9, "--out", folder);

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("settings.csv is from an earlier run");
    assertThat(folder.resolve("settings.csv")).hasContent(earlier);
    assertThat(folder.resolve("report.html")).content().contains("Infeasible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate docr-3bs | Did you mean \"docr-3bus\"?",
        "coordinate docr-3bus --cti -1 | --cti: \"-1\" is negative",
        "coordinate docr-3bus --cti NaN | --cti: \"NaN\" is not a number",
        "coordinate docr-3bus --algorithm exakt | Did you mean \"exact\"?",
        "coordinate docr-3bus --effort -1 | effort must be from 0",
        "coordinate docr-3bus --out pom.xml/results | is a file",
        "coordinate experiments | has no faults.csv",
        "coordinate experiments/relays/3bus/faults.csv | the relays are not described",
        "check docr-3bus nowhere.csv | nowhere.csv does not exist"
      })
  void badArgumentsGetExitTwoAndTheirCause(String command, String message) {
    Cli run = run(command);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  private static Cli run(String command) {
    return Cli.run((Object[]) command.split(" "));
  }

  private static Object published(String name) {
    return name.startsWith("docr") ? name : Needs.publishedCases().resolve(name);
  }

  private static JsonNode json(int exitCode, Object... arguments) throws IOException {
    Cli run = Cli.run(arguments);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
    return new ObjectMapper().readTree(run.out());
  }
}
