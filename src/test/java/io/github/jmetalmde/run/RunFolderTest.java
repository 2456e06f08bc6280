package io.github.jmetalmde.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.cli.OwnClasses;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Folders;
import io.github.jmetalmde.testing.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.ThreadUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final String SKIP = " --on-error skip";

  @TempDir Path out;
  private Path csv;

  /** It repairs, rounds, has an equality, throws and is undefined: all that a replay must redo. */
  public static final class Awkward extends ArrayProblem {
    public Awkward() {
      super("awkward", box(3, -5, 5), 2);
      declareWholeVariables(2);
      declareEquality(1, 0.5);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      CALLS.incrementAndGet();
      if (x[0] > 4) {
        throw new IllegalStateException("=a, \"b\"\nc");
      }
      x[1] = Math.abs(x[1]);
      constraints[0] = x[0] + 3;
      constraints[1] = x[0] + x[1] - 2;
      return x[0] < -4 ? Double.NaN : x[0] * x[0] + x[1] * x[1] + Math.abs(x[2] - 2);
    }
  }

  /** As after Ctrl-C: its process dies at the 20th point, and Java hears of it at the 23rd. */
  public static final class Killed extends OwnClasses.Bowl {
    private static final AtomicReference<Thread> SOLVING = new AtomicReference<>();

    @Override
    public double evaluate(double[] x, double[] constraints) {
      int call = CALLS.incrementAndGet();
      if (call == 20) {
        throw new IllegalStateException("KeyboardInterrupt");
      }
      if (call == 23) {
        SOLVING.get().interrupt();
        ThreadUtils.sleepQuietly(Duration.ofMinutes(10));
      }
      return super.evaluate(x, constraints);
    }
  }

  @BeforeEach
  void reset() {
    csv = out.resolve("evaluations.csv");
    CALLS.set(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AutoMDE", "MDE3 --threads 3", "DEPC --maximize", "jMetal-PSO"})
  void largerBudgetGoesOnToTheResultOfAnUnbrokenRun(String algorithm) {
    String options = "--algorithm " + algorithm + SKIP + " --evaluations ";
    solve(options + 333);

    JsonNode resumed = Solved.json(solve(options + 700));

    assertThat(CALLS).hasValue(700);
    assertThat(resumed).isEqualTo(Solved.json(Awkward.class, options + 700));
    assertThat(resumed.get("failed").asInt()).isPositive();
  }

  @Test
  void failureThatCameWithTheInterruptIsEvaluatedAgain() {
    Killed.SOLVING.set(Thread.currentThread());
    String options = "--evaluations 100" + SKIP + " --out";

    Cli interrupted = Solved.text(Killed.class, options, out);
    JsonNode resumed = Solved.json(Killed.class, options, out);

    assertThat(interrupted.exitCode()).isEqualTo(130);
    assertThat(interrupted.out()).contains("21  interrupted").doesNotContain("failed");
    assertThat(resumed.get("failed").asInt()).isZero();
    assertThat(CALLS).hasValue(100 + 2);
  }

  @Test
  void interruptKeepsTheFinishedRunsAndStartsNoMore() {
    Killed.SOLVING.set(Thread.currentThread());

    Cli result = Solved.text(Killed.class, "--runs 9 --evaluations 10" + SKIP);

    assertThat(result.out().lines().filter(line -> line.matches("\\d  .*")))
        .map(line -> line.split(" +")[5])
        .containsExactly("evaluations", "evaluations", "interrupted");
    assertThat(result.out()).contains("Best point so far");
  }

  @Test
  void lineCutOffAnywhereLosesNothingElse() throws IOException {
    JsonNode unbroken = Solved.json(solve("--evaluations 60" + SKIP));
    String whole = Files.readString(csv);
    int lastLine = whole.length() - whole.lastIndexOf('\n', whole.length() - 2) - 1;

    for (int lost : List.of(1, 2, 9, 30, lastLine - 1, lastLine)) {
      Files.writeString(csv, whole.substring(0, whole.length() - lost));
      CALLS.set(0);
      Cli resumed = solve("--evaluations 60" + SKIP);

      assertThat(Solved.json(resumed)).isEqualTo(unbroken);
      assertThat(resumed.err()).doesNotContain("Warning");
      assertThat(CALLS).hasValue(lost == 1 ? 0 : 1);
      assertThat(csv).hasContent(whole);
    }
  }

  @Test
  void editedLineIsEvaluatedAgainAndLineEndingsDoNotMatter() throws IOException {
    JsonNode unbroken = Solved.json(solve("--evaluations 60" + SKIP));
    String edited = Files.readString(csv).replaceFirst("\n1,7,", "\n1,7,1").replace("\n", "\r\n");
    Files.writeString(csv, "\ufeff" + edited);

    Cli resumed = solve("--evaluations 60" + SKIP);

    assertThat(Solved.json(resumed)).isEqualTo(unbroken);
    assertThat(resumed.err()).contains("the first being line 8");
    assertThat(CALLS).hasValue(61);
  }

  @Test
  void storedPointsOfAnotherSearchStillCountTowardsTheBest() {
    JsonNode earlier = Solved.json(solve("--algorithm LSHADE --evaluations 1000" + SKIP));

    Cli later = solve("--algorithm DE --evaluations 70" + SKIP);

    assertThat(Solved.json(later).get("variables")).isEqualTo(earlier.get("variables"));
    assertThat(later.err()).contains("a stored one that this run did not come to");
    assertThat(out.resolve("best.json")).content().contains(earlier.get("objective").toString());
  }

  @Test
  void folderOfAnythingElseIsRefusedAndLeftAsItIs() throws IOException {
    Solved.text("sphere", "--dimension 2 --evaluations 9 --out", out);
    String manifest = Files.readString(out.resolve("run.json"));

    assertRefused("rastrigin", "--dimension 2", "another problem");
    assertRefused("sphere", "--dimension 3", "another problem");
    assertRefused("sphere", "--dimension 2 --maximize", "direction was minimize");
    Files.writeString(csv, Files.readString(csv).replaceAll("(\\.\\d{5})\\d+", "$1"));
    assertRefused("sphere", "--dimension 2", "as a spreadsheet does");
    Files.writeString(out.resolve("run.json"), manifest.replace(": 1,", ": 2,"));
    assertRefused("sphere", "--dimension 2", "has format 2");
    Files.writeString(out.resolve("run.json"), "{");
    assertRefused("sphere", "--dimension 2", "run.json is damaged");
  }

  private void assertRefused(String problem, String options, String message) throws IOException {
    Map<String, String> before = Folders.contents(out);

    Cli result = Solved.text(problem, options + " --out", out);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(Folders.contents(out)).isEqualTo(before);
  }

  private Cli solve(String options) {
    return Solved.text(Awkward.class, options + " --json --out", out);
  }
}
