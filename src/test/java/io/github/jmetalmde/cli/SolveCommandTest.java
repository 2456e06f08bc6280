package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.study.UserProblems;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @Test
  void jsonHasALineForEachRunWhoseSeedRepeatsIt() throws IOException {
    Cli three =
        Cli.run("solve", "SPHERE", "--algorithm", "mde1", "--dimension", 3, "--runs", 3, "--json");
    JsonNode last = json(three.out().lines().toList().get(2));
    JsonNode again =
        json(
            Cli.run(
                    "solve",
                    "sphere",
                    "--algorithm",
                    "MDE1",
                    "--dimension",
                    3,
                    "--seed",
                    last.get("seed"),
                    "--json")
                .out());

    assertThat(three.exitCode()).isZero();
    assertThat(last.fieldNames())
        .toIterable()
        .contains(
            "problem",
            "algorithm",
            "seed",
            "objective",
            "error",
            "feasible",
            "evaluations",
            "seconds",
            "variables");
    assertThat(last.get("error").asDouble()).isBetween(0.0, 1e-4);
    assertThat(again.get("variables")).hasSize(3).isEqualTo(last.get("variables"));
  }

  @Test
  void onlyTheGivenStoppingRulesApply() throws IOException {
    JsonNode run = json(Cli.run("solve", "himmelblau", "--evaluations", "3e5", "--json").out());

    assertThat(run.get("evaluations").asInt()).isEqualTo(300_000);
  }

  @Test
  void infeasibleResultExitsWithOne() {
    Cli result = Cli.run("solve", UserProblems.Impossible.class.getName());

    assertThat(result.exitCode()).isOne();
    assertThat(result.out()).contains("no, by 1.00", "Least violating point");
  }

  @Test
  void runBelowTheStatedOptimumIsPointedOut(@TempDir Path temp) throws IOException {
    String problem = UserProblems.Jittery.class.getName();
    Path study =
        Files.writeString(
            temp.resolve("s.toml"),
            "runs = 1\nalgorithms = ['DE']\nproblems = [{ name = '%s', optimum = 50 }]\nstop.generations = 0"
                .formatted(problem));

    assertThat(Cli.run("solve", problem, "--set", "optimum=50", "--generations", 0).err())
        .contains("below the stated optimum 50.0");
    assertThat(Cli.run("study", study, "--out", temp.resolve("out")).out())
        .contains("Runs went below the stated optimum of Jittery");
  }

  @Test
  void settingThatNothingReadsGetsAWarning() {
    Cli result = Cli.run("solve", "shubert", "--algorithm", "DE", "--scale", 2, "--generations", 1);

    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("scale has no effect on DE");
  }

  @Test
  void classOnTheClasspathIsSolvedWithANullError(@TempDir Path classes) throws IOException {
    Path source =
        Files.writeString(
            classes.resolve("Mine.java"),
            """
            public class Mine extends %s {
              { Thread.currentThread().getContextClassLoader().getResource("Mine.java").getPath(); }
            }
            """
                .formatted(UserProblems.Jittery.class.getCanonicalName()));
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());

    JsonNode run =
        json(Cli.run("solve", "Mine", "--classpath", classes, "--generations", 5, "--json").out());

    assertThat(run.get("error").isNull()).isTrue();
    assertThat(run.get("objective").asDouble()).isBetween(-50.0, -49.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve | PROBLEM
          slove sphere | mde solve
          solve rastrign | Did you mean "rastrigin"?
          solve sphere --algorithm MDE4 --population 3 | MDE4 needs a population of at least 4, but got 3.
          solve sphere --population many | population must be a whole number
          solve sphere --cr NaN | cr must be from 0 to 1
          solve sphere --cr x | --cr
          solve sphere --dimension 2000000000 | dimension must be from 1 to 100000
          solve sphere --runs 0 | --runs must be
          solve sphere --generations 1e999999999 | generations must be a whole number
          solve sphere --set bonds=clamp | Did you mean "bounds"?
          solve docr-3bus --repair tight | Unknown repair
          solve sphere --classpath nowhere | nowhere does not exist
          solve io.github.jmetalmde.study.UserProblems.Unbounded | one pair of bounds
          solve io.github.jmetalmde.study.UserProblems.Unsure | IllegalStateException: no table
          study nowhere.toml | nowhere.toml does not exist
          study experiments/quick.toml --threads 0 | threads must be
          study experiments/quick.toml --out pom.xml | pom.xml is a file
          """)
  void badInputExitsWithTwoAndNoStackTrace(String command, String message) {
    Cli result = Cli.run((Object[]) command.split(" "));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void listHelpAndVersionAnswer() {
    assertThat(Cli.run("list").out())
        .contains("MDE5", "jSO", "noisy-quartic", "docr-4bus", "p_mde");
    assertThat(Cli.run("study", "--help").out()).contains("--threads");
    assertThat(Cli.run("--version").out()).matches("jmetal-mde \\d+\\.\\d+\\.\\d+\\s+");
  }

  private static JsonNode json(String line) throws IOException {
    return new ObjectMapper().readTree(line);
  }
}
