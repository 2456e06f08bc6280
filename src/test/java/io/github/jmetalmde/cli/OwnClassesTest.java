package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.cli.OwnClasses.Bowl;
import io.github.jmetalmde.cli.OwnClasses.Hill;
import io.github.jmetalmde.run.Standing;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Solved;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve} on users' classes and source files. */
class OwnClassesTest {
  @TempDir Path folder;

  @Test
  void tinyObjectiveIsSolvedWithAWarning() {
    Cli result = Solved.text(OwnClasses.Tiny.class, "--json");

    assertThat(Solved.json(result).get("variables"))
        .hasSize(5)
        .allSatisfy(x -> assertThat(x.asDouble()).isCloseTo(1, within(0.01)));
    assertThat(result.err()).contains("first population", "--spread", "--evaluations");
  }

  @Test
  void everyRunFindsTheWellInThePlain() {
    Cli result = Solved.text(OwnClasses.Well.class, "--runs 30 --json");

    assertThat(result.out().lines().map(line -> Solved.json(new Cli(0, line, ""))))
        .hasSize(30)
        .allMatch(run -> run.get("objective").asDouble() < -1 + 1e-4);
    assertThat(result.err()).containsOnlyOnce("first population");
  }

  @Test
  void exceptionShowsItsPointAndTheBestSoFarOrIsSkipped() {
    Cli stopped = Solved.text(OwnClasses.Flaky.class, "");
    JsonNode skipped = Solved.json(OwnClasses.Flaky.class, "--on-error skip");

    assertThat(stopped.exitCode()).isOne();
    assertThat(stopped.err())
        .contains("the mesh could not be built", "That was at x1 = ", "--on-error skip")
        .contains("1999 evaluations, best 0.00224", "Best point so far");
    assertThat(skipped.get("failed").asInt()).isOne();
    assertThat(skipped.get("objective").asDouble()).isLessThan(1e-4);
  }

  @Test
  void timeLimitHoldsThoughAnEvaluationHangs() {
    Cli result = Solved.text(OwnClasses.Stuck.class, "--seconds 1 --json");
    JsonNode run = Solved.json(result);

    assertThat(run.get("stop").asText()).isEqualTo("time");
    assertThat(run.get("variables"))
        .isEqualTo(Solved.json(Bowl.class, "--evaluations 499").get("variables"));
    assertThat(result.err()).contains("An evaluation had not returned");
  }

  @Test
  void eachThreadHasItsOwnInstanceAndTheResultIsThatOfOne() {
    JsonNode run = Solved.json(OwnClasses.OneAtATime.class, "--evaluations 100 --threads 8");

    // What the first release finds on one thread.
    assertThat(run.get("objective").asDouble()).isCloseTo(8.828355527, within(1e-9));
  }

  @Test
  void startIsEvaluatedFirst() {
    JsonNode run = Solved.json(Bowl.class, "--evaluations 1 --start 1,1,1,1,1");

    assertThat(run.get("objective").asDouble()).isZero();
  }

  @Test
  void maximumTargetAndOptimumAreInTheUsersSign() {
    // The corner (−5, …, −5) gives 5 · 36.
    JsonNode corner = Solved.json(Bowl.class, "--maximize --set optimum=180 --target-error 0.01");
    JsonNode high = Solved.json(Hill.class, "--target-objective 6.999999");

    assertThat(corner.get("objective").asDouble()).isBetween(179.99, 180.0);
    assertThat(corner.get("error").asDouble()).isEqualTo(180 - corner.get("objective").asDouble());
    assertThat(high.get("problem").asText()).isEqualTo("Hill");
    assertThat(high.get("stop").asText()).isEqualTo("target");
    assertThat(high.get("objective").asDouble()).isBetween(6.999999, 7.0);
    assertThat(high.at("/variables/0").asDouble()).isCloseTo(1000, within(3.0));
  }

  @Test
  void integerProblemIsSolvedInWholeNumbers() {
    Cli flagged = Solved.text(OwnClasses.FlaggedCounts.class, "");

    assertThat(Solved.text(OwnClasses.Counts.class, "").out()).endsWith("\n3 7\n");
    assertThat(Solved.json(OwnClasses.FewCounts.class, "").get("variables")).hasToString("[3,5]");
    assertThat(flagged.out()).isEmpty();
    assertThat(flagged.err()).contains("Write it to constraints() too");
  }

  @Test
  void problemThatIsAlwaysUndefinedSaysSo() {
    Cli result = Solved.text(OwnClasses.Undefined.class, "--generations 0");

    assertThat(result.exitCode()).isOne();
    assertThat(result.err()).contains("Each of the first 30 evaluations gave NaN");
    assertThat(result.out()).contains("Every evaluation gave NaN").doesNotContain("violating");
  }

  @Test
  void runThatStallsOnAnEqualityPointsToAlgorithmsThatDoNot() {
    assertThat(Solved.text(OwnClasses.Mix.class, "").err()).contains("stalled", "LSHADE");
    assertThat(Solved.json(OwnClasses.Mix.class, "--algorithm LSHADE").get("objective").asDouble())
        .isCloseTo(0.48 * 0.9999 * 0.9999, within(1e-6));
  }

  @Test
  void classKeepsThePapersAlgorithmAndHearsOfABetterOne() {
    Cli usual = Solved.text(Bowl.class, "--generations 1");

    assertThat(usual.out()).startsWith("MDE5 on Bowl");
    assertThat(usual.err()).hasLineCount(1).contains("--algorithm AutoMDE");
    assertThat(Solved.text(Bowl.class, "--algorithm MDE5 --generations 1").err()).isEmpty();
    assertThat(Solved.text("sphere", "--generations 1").err()).isEmpty();
  }

  @Test
  void sourceFileIsCompiledWithItsNeighboursAndItsErrorsAreShown() throws IOException {
    Path helper = Files.createDirectory(folder.resolve("my")).resolve("Shift.java");
    Files.writeString(helper, "package my; class Shift { static double by() { return 2; } }");
    Path source =
        Files.writeString(
            helper.resolveSibling("Dip.java"),
            """
            \ufeffpackage my;\r
            public class Dip extends io.github.jmetalmde.problem.ArrayProblem {
              public Dip() { super("dip", box(1, -5, 5), 0); }
              public double evaluate(double[] x, double[] c) { return Math.abs(x[0] - Shift.by()); }
            }
            """);
    Path out = folder.resolve("out");

    JsonNode run = Solved.json(source, "--evaluations 1000 --out", out);
    Files.writeString(helper, "package my; class Shift { static double by() { return 3; } }");
    Cli changed = Solved.text(source, "--out", out);
    Files.writeString(helper, "package my; class Shift {}");
    Cli broken = Solved.text(source, "");

    assertThat(run.get("algorithm").asText()).isEqualTo("AutoMDE");
    assertThat(run.at("/variables/0").asDouble()).isCloseTo(2, within(1e-4));
    assertThat(changed.err()).contains("holds evaluations of another problem");
    assertThat(broken.exitCode()).isEqualTo(2);
    assertThat(broken.err()).contains("Dip.java:4", "Shift.by()");
  }

  @Test
  void sourceAndProblemFilesCanBeSentToAnotherProcess() throws IOException {
    Files.writeString(
        folder.resolve("Line.java"),
        """
        class Line {
          static Object problem() {
            return io.github.jmetalmde.user.FunctionProblem.named("line")
                .whole("x", 2, 3).minimize(x -> x[0]).build();
          }
        }
        """);
    Files.writeString(
        folder.resolve("line.toml"),
        "command = ['cat']\nminimize = 'f'\nvariables.x = { min = 2, max = 3, step = 1 }");

    for (String name : List.of("Line.java", "line.toml")) {
      ProblemEntry entry = Problems.named(name, folder, getClass().getClassLoader(), warning -> {});
      var job = new Job(Algorithms.named("DE"), entry, Settings.NONE, Stop.afterEvaluations(50));

      assertThat(SerializationUtils.clone(job).run(1, (n, f, v) -> {}).objective()).isEqualTo(2);
    }
  }

  @Test
  void scriptIsAnsweredWithTheProblemFileThatItNeeds() throws IOException {
    Cli result = Solved.text(Files.writeString(folder.resolve("bowl.py"), "print(1)"), "");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("command = [\"python3\", \"bowl.py\"]", "[variables]");
  }

  @Test
  void logGetsProgressNowAndThen() {
    var log = new StringWriter();
    var progress = new SolveProgress(new PrintWriter(log), 1, 20);

    for (int second = 1; second < 200; second++) {
      progress.progress(3, new Standing(20L * second, null, 0, null), second);
    }

    assertThat(log.toString().lines())
        .hasSize(6)
        .startsWith("5 s: run 3 of 20, 100 evaluations", "10 s: run 3 of 20, 200 evaluations")
        .endsWith("140 s: run 3 of 20, 2800 evaluations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sphere --threads 0 | --threads must be from 1 to 1024
          sphere --on-error skp | Did you mean "skip"?
          himmelblau --start 1 | --start: There are 1 values for 2 variables
          himmelblau --start 1,9 | x2 cannot be 9: it takes -5 to 5
          himmelblau --start 1,NaN | x2 needs a number
          himmelblau --maximize --target-error 1 | needs a known optimum
          himmelblau --out pom.xml | pom.xml is a file
          himmelblau --out docs | docs holds other files
          Nowhere.java | Nowhere.java does not exist
          java.lang.String | public static FunctionProblem problem()
          """)
  void badInputIsRefusedBeforeAnyEvaluation(String command, String message) {
    Cli result = Cli.run((Object[]) ("solve " + command).split(" "));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message);
  }
}
