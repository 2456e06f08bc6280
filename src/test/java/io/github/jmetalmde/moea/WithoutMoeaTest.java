package io.github.jmetalmde.moea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutMoeaTest {
  @TempDir Path folder;

  @Test
  void everythingElseWorksWithMoeaOffTheClasspath() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            name = "plain"
            runs = 2
            algorithms = ["MDE5", "jMetal-DE"]
            problems = ["himmelblau", "examples.OwnProblem.Can"]
            stop = { evaluations = 200 }
            """);
    String classpath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !Path.of(entry).getFileName().toString().startsWith("moeaframework"))
            .collect(Collectors.joining(File.pathSeparator));

    List<String> printed = Moea.inFreshJvm(classpath, Commands.class, study, folder.resolve("out"));

    assertThat(printed)
        .containsExactly(
            "list: 0, MDE5 true, MOEA false",
            "study: 0",
            "MOEA-DE: 2",
            "no problem: 2, refused true");
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  /** Several commands in one JVM, which is slow to start. */
  static final class Commands {
    private Commands() {}

    public static void main(String[] args) {
      Cli list = Cli.run("list");
      System.out.printf(
          "list: %s, MDE5 %s, MOEA %s%n",
          list.exitCode(), list.out().contains("MDE5"), list.out().contains("MOEA-"));
      System.out.println("study: " + Cli.run("study", args[0], "--out", args[1]).exitCode());
      System.out.println(
          "MOEA-DE: " + Cli.run("solve", "sphere", "--algorithm", "MOEA-DE").exitCode());
      Cli other = Cli.run("solve", "java.lang.String");
      System.out.printf(
          "no problem: %s, refused %s%n",
          other.exitCode(), other.err().contains("is not a problem"));
    }
  }
}
