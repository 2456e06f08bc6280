package io.github.jmetalmde.user.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Folders;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real child processes. */
class ProgramIT {
  private static final String X = "x = { min = 1, max = 9, step = 1 }";
  private static final String SHORT = "--algorithm DE --population 10 --evaluations 40";

  @TempDir Path folder;

  @BeforeAll
  static void needsAShell() {
    Needs.program("sh");
  }

  @Test
  void programThatCrashesAndHangsGivesOneResultOnAnyThreadsAndLeavesNoProcess() throws Exception {
    Path one = Simulator.fragile(folder.resolve("one"));
    Path four = Simulator.fragile(folder.resolve("four"));
    String options = "--evaluations 2000 --threads ";

    var alone = CompletableFuture.supplyAsync(() -> Solved.text(one, options + 1));
    Cli together = Solved.text(four, options + "4 --out", folder.resolve("out"));

    JsonNode run = new ObjectMapper().readTree(folder.resolve("out/best.json").toFile());
    assertThat(run.get("objective").asDouble()).isCloseTo(1.04, within(1e-4));
    assertThat(run.at("/constraints/flow").asDouble()).isCloseTo(300, within(1e-4));
    assertThat(run.at("/variables/1")).hasToString("5");
    assertThat(run.at("/variables/2").asDouble()).isCloseTo(1e-3, within(3e-5));
    assertThat(run.at("/variables/3").asText()).isEqualTo("brass");
    assertThat(together.out().replace('\n', ' '))
        .startsWith("AutoMDE on beam")
        .contains("of 2000 evaluations failed", "gave no answer within 2 s");
    assertThat(alone.get().out())
        .endsWith(together.out().substring(together.out().indexOf("Best")));
    assertThat(Simulator.notes(four.getParent(), "points"))
        .hasSize(2000)
        .containsExactlyInAnyOrderElementsOf(Simulator.notes(one.getParent(), "points"));
    assertThat(folder.resolve("out/evaluations.csv"))
        .content()
        .contains("exit code 3. Its standard error ends: the mesh broke");
    assertThat(Simulator.survivors(one.getParent())).isEmpty();
    assertThat(Simulator.survivors(four.getParent())).isEmpty();
  }

  @Test
  void valuesReachAProgramAsArgumentsInAnyLocaleAndNoShellReadsThem() throws IOException {
    String word = "a b; $(touch hit) '{n}' \\\\1";
    Path file =
        problem(
            "printf '%s|' \"$@\" > got; echo working; printf '\\n7\\n\\n'",
            ", '--w={w}', '{n}', '{r}'",
            """
            w = { values = ["%s"] }
            n = { min = 1000, max = 1000, step = 1 }
            r = { min = 0, max = 1, start = 0.12345678901234568 }
            """
                .formatted(word));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Solved.json(file, "--evaluations 1").get("objective").asDouble()).isEqualTo(7);
    } finally {
      Locale.setDefault(usual);
    }

    assertThat(folder.resolve("got"))
        .hasContent("--w=a b; $(touch hit) '{n}' \\1|1000|0.12345678901234568|");
    assertThat(folder.resolve("hit")).doesNotExist();
  }

  @Test
  void nanAnExitCodeSilenceAndNonsenseEachFailOnlyTheirPoint() throws IOException {
    String cases =
        "case $x in 1) echo nan;; 2) exit 1;; 3) echo oops;; 4) kill -9 $$;; *) echo $x;; esac";
    Path longLived = problem("while read x; do " + cases + "; done", "", X);
    JsonNode kept = Solved.json(longLived, SHORT + " --start 9");
    Path eachPoint = problem("x=$1; " + cases, ", '{x}'", X);

    assertThat(Solved.json(eachPoint, SHORT + " --start 9")).isEqualTo(kept);
    assertThat(kept.get("objective").asDouble()).isEqualTo(5);
    assertThat(kept.get("failed").asInt()).isPositive();
  }

  @Test
  void programThatAnswersOneLineAndEndsLosesNoPoint() throws IOException {
    JsonNode run = Solved.json(problem("read x; echo $x", "", X), SHORT);

    assertThat(run.get("failed").asInt()).isZero();
  }

  @Test
  void firstAnswerOfAnotherShapeIsBadInput() throws IOException {
    Cli result = Solved.text(problem("while read x; do echo $x,5; done", "", X), "--runs 3");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).containsOnlyOnce("one line of 1 number (cost)");
  }

  @Test
  void secondLineIsNeverTakenForTheNextAnswer() throws IOException {
    Cli result = Solved.text(problem("while read x; do printf '0\\n1\\n'; done", "", X), "");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("when no point was waiting");
  }

  @Test
  void programThatAlwaysFailsStopsTheRunAndCostsNoFolder() throws IOException {
    Path out = folder.resolve("out");
    Cli broken = Solved.text(problem("echo no module >&2; exit 1", "", X), "--out", out);
    Cli mended = Solved.text(problem("cat", "", X), SHORT + " --out", out);

    assertThat(broken.exitCode()).isOne();
    assertThat(broken.err()).contains("Each of the first 30 evaluations failed", "no module");
    assertThat(mended.exitCode()).as(mended.err()).isZero();
  }

  @Test
  void floodOfOutputTimesOutWithAdviceOnFlushing() throws IOException {
    Path file = problem("tr '\\0' e < /dev/zero >&2 & tr '\\0' 1 < /dev/zero", "", X);
    Files.writeString(file, "timeout = 0.3\n" + Files.readString(file));

    Cli result = Solved.text(file, "--evaluations 1");

    assertThat(result.exitCode()).isOne();
    assertThat(result.err()).containsOnlyOnce("flush its output");
    assertThat(result.out()).contains("Every evaluation failed").hasSizeLessThan(2000);
  }

  @Test
  void timeLimitEndsAllCopiesAndTheChildrenOfOneThatCrashed() throws IOException {
    String script =
        "read x; sleep 600 & echo $! >> processes; [ $x = 9 ] && exit 1; echo $$ >> processes; wait";

    Cli result =
        Solved.text(problem(script, "", X), "--algorithm DE --start 9 --threads 3 --seconds 0.2");

    assertThat(result.err()).contains("An evaluation had not returned");
    assertThat(Simulator.notes(folder, "processes")).hasSizeGreaterThan(3);
    assertThat(Simulator.survivors(folder)).isEmpty();
  }

  @Test
  void studyTakesAProblemFileAndRefusesItsFolderOnceTheScriptChanges() throws IOException {
    String variables = "x = { values = [10, 30, 20] }";
    Path file = problem("echo $$ >> processes; cat", "", variables);
    Files.writeString(file, Files.readString(file).replace("minimize", "maximize"));
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            runs = 2
            algorithms = ["DE", "jMetal-PSO"]
            problems = [{ name = "p.toml", optimum = 30 }]
            stop.evaluations = 50
            """);
    Path out = folder.resolve("out");

    Cli result = Cli.run("study", study, "--out", out, "--threads", 2);
    Files.writeString(folder.resolve("p.sh"), "cat");

    assertThat(result.exitCode()).as(result.err()).isZero();
    List<String> runs = Files.readAllLines(out.resolve("runs.csv"));
    assertThat(runs.stream().skip(1))
        .hasSize(4)
        .allMatch(row -> row.matches(".*,minus-p,.*,-30.0,0.0,.*"));
    assertThat(Folders.contents(out))
        .hasEntrySatisfying(
            new Condition<>(name -> name.endsWith("VAR0.csv"), "VAR"),
            new Condition<>("30.0\n"::equals, "the value"));
    assertThat(Simulator.notes(folder, "processes")).hasSize(4);
    assertThat(Simulator.survivors(folder)).isEmpty();
    assertThat(Cli.run("study", study, "--out", out).exitCode()).isEqualTo(2);
  }

  private Path problem(String script, String arguments, String variables) throws IOException {
    Files.writeString(folder.resolve("p.sh"), script + "\n");
    return Files.writeString(
        folder.resolve("p.toml"),
        "command = ['sh', 'p.sh'%s]\nminimize = 'cost'\n[variables]\n%s"
            .formatted(arguments, variables));
  }
}
