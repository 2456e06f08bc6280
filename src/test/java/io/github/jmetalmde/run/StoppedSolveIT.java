package io.github.jmetalmde.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.cli.OwnClasses;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Running;
import io.github.jmetalmde.testing.Solved;
import io.github.jmetalmde.user.program.Simulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve} as a real process that is killed, interrupted or out of disk. */
class StoppedSolveIT {
  private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  @TempDir Path folder;

  @Test
  void killedRunResumesToTheSameResultAndRepeatsOnlyWhatWasUnderWay() throws Exception {
    Path file = Simulator.hanging(folder);
    String options = "--evaluations 1500 --threads 3";
    Object[] command = Solved.arguments(file, options + " --json --out", folder.resolve("out"));

    try (var killed = new Running(Cli.process(QUICK, command))) {
      killed.await(() -> Files.exists(folder.resolve("hanging")));
      assertThat(Cli.run(command).err()).contains("Another solve is running");
    }
    Files.delete(folder.resolve("hang"));
    JsonNode resumed = Solved.json(Cli.run(command));

    assertThat(Simulator.notes(folder, "points")).hasSizeBetween(1501, 1503);
    assertThat(resumed).isEqualTo(Solved.json(file, options));
  }

  @Test
  void ctrlCPrintsTheBestPointEndsTheProgramAndStoresNoFalseFailure() throws Exception {
    Path file = Simulator.hanging(folder);
    Path out = folder.resolve("out");
    Object[] command = Solved.arguments(file, "--evaluations 1000 --out", out);

    Cli result;
    try (var running = new Running(interruptible(Cli.process(QUICK, command)))) {
      running.await(() -> Files.exists(folder.resolve("hanging")));
      // A terminal sends it to the program too.
      signal(Long.parseLong(Simulator.notes(folder, "processes").get(0)), running.pid());
      result = running.finish();
    }

    Files.delete(folder.resolve("hang"));
    JsonNode soFar = Solved.json(file, "--evaluations 199");
    assertThat(result.exitCode()).isEqualTo(130);
    assertThat(result.out())
        .contains("199  interrupted", "so far", "cost = " + soFar.get("objective"));
    assertThat(Files.readAllLines(out.resolve("evaluations.csv"))).hasSize(1 + 199);
    assertThat(out.resolve("best.json")).content().contains(soFar.get("objective").toString());
    assertThat(out.resolve("report.html")).content().contains("The run did not finish");
    assertThat(Simulator.survivors(folder)).isEmpty();
  }

  @Test
  void ctrlCLeavesOnlyJsonOnStandardOutputThoughTheProblemPrintsAndHangs() throws Exception {
    Object[] command = Solved.arguments(OwnClasses.Stuck.class, "--json");

    try (var running = new Running(interruptible(Cli.process(QUICK, command)))) {
      running.await(() -> running.err().contains("stuck"));
      signal(running.pid());
      JsonNode run = Solved.json(running.finish());

      assertThat(run.get("stop").asText()).isEqualTo("interrupted");
      assertThat(run.get("variables"))
          .isEqualTo(Solved.json(OwnClasses.Bowl.class, "--evaluations 499").get("variables"));
    }
  }

  @Test
  void fullDiskStopsTheRunAndLosesOnlyTheLineThatDidNotFit() throws Exception {
    Path out = folder.resolve("out");
    Object[] command = Solved.arguments("himmelblau", "--evaluations 2000 --json --out", out);
    ProcessBuilder limited = Cli.process(QUICK, command);
    // The system then cuts a write short and refuses the next, as on a full disk.
    limited.command().addAll(0, List.of(Needs.program("prlimit").toString(), "--fsize=40001"));

    Cli full = Running.toEnd(limited);
    long whole =
        Files.readString(out.resolve("evaluations.csv")).chars().filter(c -> c == '\n').count();
    Cli resumed = Cli.run(command);

    assertThat(full.exitCode()).isOne();
    assertThat(full.err()).contains("Cannot write to", "evaluations.csv", "Best point so far");
    assertThat(whole).isGreaterThan(300);
    assertThat(resumed.err()).contains("from " + (whole - 1) + " stored").doesNotContain("Warning");
    assertThat(Solved.json(resumed)).isEqualTo(Solved.json("himmelblau", "--evaluations 2000"));
  }

  // A build in the background ignores Ctrl-C, and its processes would inherit that.
  private static ProcessBuilder interruptible(ProcessBuilder command) {
    command.command().addAll(0, List.of(Needs.program("env").toString(), "--default-signal=INT"));
    return command;
  }

  private static void signal(long... processes) throws Exception {
    var kill = new ProcessBuilder("sh", "-c", "kill -INT \"$@\"", "sh");
    for (long process : processes) {
      kill.command().add(String.valueOf(process));
    }
    assertThat(kill.start().waitFor()).isZero();
  }
}
