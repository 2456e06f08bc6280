package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * When {@code ./mde} builds, and which build it starts. Scripts stand in for Maven and Java: a
 * "jar" is the text of all sources, and "running" it prints that text.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String MAVEN =
      """
      for argument; do case $argument in -Dbuild.folder=*) out=${argument#*=} ;; esac; done
      text=$(cat src/main/*)
      echo "$*" >>"$DESK/builds"
      while [ -e "$DESK/hold-build" ]; do sleep 0.05; done
      case $text in *broken*) echo "cannot compile"; exit 1 ;; esac
      mkdir "$out/lib" "$out/spark-lib"
      echo "$text" | tee "$out/a-cli.jar" >"$out/a-spark.jar"
      """;
  private static final String JAVA =
      """
      until [ "$1" = -jar ] || [ "$1" = -cp ]; do shift; done
      jar=${2%%:*}
      shift 2
      if [ "${1:-}" = hold ]; then
        echo started >&2
        while [ -e "$DESK/hold-run" ]; do sleep 0.05; done
      fi
      cat "$jar"
      printf '[%s]' "$@"
      exit "${EXIT:-0}"
      """;

  @TempDir Path desk;
  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = desk.resolve("my [1] checkout");
    for (String folder : List.of("src/main", "src/spark/java", "src/spark/resources")) {
      Files.createDirectories(checkout.resolve(folder));
    }
    Files.writeString(checkout.resolve("pom.xml"), "");
    source("A", "one");
    executable(checkout.resolve("mde"), Files.readString(Path.of("mde")));
    executable(desk.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
    executable(desk.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
  }

  @Test
  void buildsOnceAndPassesArgumentsAndTheExitCodeOn() throws Exception {
    assertThat(run("list").err()).isEqualTo("Building jmetal-mde...\n");

    ProcessBuilder again = mde("two words", "*", "");
    again.environment().put("EXIT", "1");
    assertThat(Running.toEnd(again)).isEqualTo(new Cli(1, "one\n[two words][*][]", ""));
    assertThat(builds()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mde", "src/archive/mde"})
  void bothLaunchersWorkThroughAChainOfLinksWithoutReadlinksOptions(String launcher)
      throws Exception {
    executable(checkout.resolve("mde"), Files.readString(Path.of(launcher)));
    Files.writeString(checkout.resolve("mde.jar"), "one\n");
    executable(
        desk.resolve("bin/readlink"),
        "#!/bin/sh\ncase $1 in -*) exit 1 ;; esac\nexec '%s' \"$1\""
            .formatted(Needs.program("readlink")));
    Files.createSymbolicLink(desk.resolve("bin/first"), Path.of("../my [1] checkout/mde"));
    Path linkedFolder =
        Files.createSymbolicLink(checkout.resolve("src/tools"), desk.resolve("bin"));
    Files.createSymbolicLink(desk.resolve("second"), linkedFolder.resolve("first"));

    assertThat(Running.toEnd(mde().command("sh", "second", "x")).out()).isEqualTo("one\n[x]");
  }

  @Test
  void noticesDeletedSourcesAndChangesWithAnOldDate() throws Exception {
    Path other = source("B", "two");
    assertThat(run().out()).startsWith("onetwo\n");

    Files.delete(other);
    assertThat(run().out()).startsWith("one\n");

    Files.setLastModifiedTime(source("A", "uno"), FileTime.fromMillis(0));
    assertThat(run().out()).startsWith("uno\n");
    assertThat(jars()).hasSize(1);
  }

  @Test
  void twoFirstRunsAtOnceShareOneBuild() throws Exception {
    Path hold = Files.createFile(desk.resolve("hold-build"));
    try (var first = new Running(mde("a"))) {
      first.await(() -> !builds().isEmpty());
      try (var second = new Running(mde("b"))) {
        second.await(() -> second.err().startsWith("Waiting"));
        Files.delete(hold);

        assertThat(first.finish().out()).isEqualTo("one\n[a]");
        assertThat(second.finish().out()).isEqualTo("one\n[b]");
      }
    }
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aRunningStudyKeepsItsJarsThroughARebuild() throws Exception {
    Path hold = Files.createFile(desk.resolve("hold-run"));
    try (var study = new Running(mde("hold"))) {
      study.await(() -> study.err().contains("started"));
      source("A", "two");
      assertThat(run().out()).startsWith("two\n");
      Files.delete(hold);

      assertThat(study.finish().out()).startsWith("one\n");
    }
  }

  @Test
  void sourcesThatChangeDuringTheBuildAreBuiltAgain() throws Exception {
    Path hold = Files.createFile(desk.resolve("hold-build"));
    try (var first = new Running(mde())) {
      first.await(() -> !builds().isEmpty());
      source("A", "two");
      Files.delete(hold);

      assertThat(first.finish().out()).startsWith("two\n");
    }
  }

  @Test
  void aKilledBuildDoesNotBlockTheNext() throws Exception {
    Path hold = Files.createFile(desk.resolve("hold-build"));
    try (var killed = new Running(mde())) {
      killed.await(() -> !builds().isEmpty());
    }
    Files.delete(hold);

    assertThat(run().out()).startsWith("one\n");
  }

  @Test
  void aFailedBuildShowsItsLogAndNeverStartsAnOlderOne() throws Exception {
    run();
    source("A", "broken");
    Cli failure = run();

    assertThat(failure.exitCode()).isEqualTo(2);
    assertThat(failure.out()).isEmpty();
    assertThat(failure.err()).contains("cannot compile", "The build failed");
  }

  @Test
  void sparkIsBuiltOnlyWhenAStudyAsksForIt() throws Exception {
    run("study", "a.toml");
    run("study", "--", "--spark");
    assertThat(builds()).singleElement().asString().doesNotContain("-Dspark");

    run("study", "a.toml", "--spark", "local");
    run("study", "a.toml", "--spark=local");
    run("list");
    assertThat(builds()).hasSize(2).last().asString().contains("-Dspark");
  }

  private Cli run(String... arguments) throws Exception {
    return Running.toEnd(mde(arguments));
  }

  private ProcessBuilder mde(String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.add(0, checkout.resolve("mde").toString());
    var command = new ProcessBuilder(words).directory(desk.toFile());
    command.environment().put("DESK", desk.toString());
    command.environment().put("JAVA_HOME", desk.toString());
    command.environment().put("PATH", desk.resolve("bin") + ":" + System.getenv("PATH"));
    return command;
  }

  private Path source(String name, String text) throws IOException {
    return Files.writeString(checkout.resolve("src/main/" + name), text);
  }

  private List<String> builds() throws IOException {
    Path log = desk.resolve("builds");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  private List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.walk(checkout.resolve("target"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  private static void executable(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
