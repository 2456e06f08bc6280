package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.support.Version;
import io.github.jmetalmde.testing.Built;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command-line archive, unpacked outside the checkout in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path outside;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Built.assumeAllArtifacts();
    Path into = outside.resolve("my tools");
    try (ZipFile zip = ZipFile.builder().setPath(Built.artifact("-bin.zip")).get()) {
      for (ZipArchiveEntry entry : (Iterable<ZipArchiveEntry>) zip.getEntries()::asIterator) {
        if (!entry.isDirectory()) {
          Path file = into.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          if ((entry.getUnixMode() & 0100) != 0) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
          }
        }
      }
    }
    home = into.resolve("jmetal-mde-" + Version.current());
  }

  @Test
  void runsAStudyThroughALinkFromAnotherFolder() throws Exception {
    Path link =
        Files.createSymbolicLink(outside.resolve("link"), Path.of("my tools", name(), "mde"));
    Cli study = run(link, "study", home + "/experiments/quick.toml", "--out", "my results");

    assertThat(study.err()).isEqualTo("Runs to do: 90\n");
    assertThat(study.exitCode()).isZero();
    assertThat(Files.readAllLines(outside.resolve("my results/runs.csv"))).hasSize(91);
    assertThat(outside.resolve("my results/report.html")).content().contains("echarts");
  }

  @Test
  void coordinatesThePapersThreeBusCase() throws Exception {
    Cli answer =
        run(home.resolve("mde"), "coordinate", home + "/experiments/relays/3bus", "--json");

    assertThat(answer.exitCode()).as(answer.err()).isZero();
    JsonNode json = new ObjectMapper().readTree(answer.out());
    assertThat(json.get("feasible").asBoolean()).isTrue();
    assertThat(json.get("objective").asDouble()).isCloseTo(4.780651, Offset.offset(1e-3));
  }

  @Test
  void saysWhereSparkIsToBeHad() throws Exception {
    Cli refusal =
        run(home.resolve("mde"), "study", home + "/experiments/quick.toml", "--spark", "local[2]");

    assertThat(refusal.exitCode()).isEqualTo(2);
    assertThat(refusal.err()).hasLineCount(1).contains("without Spark", "spark-submit");
    assertThat(outside.resolve("results")).doesNotExist();
  }

  @Test
  void namesAJavaThatIsNotThere() throws Exception {
    var command = new ProcessBuilder(home.resolve("mde").toString(), "list");
    command.environment().put("JAVA_HOME", outside + "/no java");
    Cli refusal = Running.toEnd(command);

    assertThat(refusal.exitCode()).isEqualTo(2);
    assertThat(refusal.err()).hasLineCount(1).contains("no java/bin/java");
  }

  @Test
  void everyLibraryHasANoticeAndNoneIsGpl() throws IOException {
    List<Path> jars = Built.filesIn(home.resolve("lib"));
    assertThat(jars).isNotEmpty();
    for (Path jar : jars) {
      assertThat(Notices.licenceOf(jar)).matches("MIT|Apache-2.0|BSD-.*|LGPL-.*");
    }
    assertThat(home.resolve("licenses/THIRD-PARTY.md")).exists();
    assertThat(home.resolve("LICENSE")).exists();
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(home.resolve("mde.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
  }

  private static String name() {
    return home.getFileName().toString();
  }

  private static Cli run(Path launcher, String... arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.add(0, launcher.toString());
    var command = new ProcessBuilder(words).directory(outside.toFile());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return Running.toEnd(command);
  }
}
