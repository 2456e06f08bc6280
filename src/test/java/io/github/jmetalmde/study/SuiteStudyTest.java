package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.algorithm.Mde;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteStudyTest {
  @TempDir Path folder;

  @Test
  void suiteStandsForAllItsProblems() {
    Study study =
        new StudyBuilder("s")
            .addAlgorithm("DE")
            .addProblem("BBOB", Map.of("dimension", List.of(2, 3)))
            .addProblem("cec2005", Map.of("label", "old"))
            .addProblem("cec2006")
            .build();

    assertThat(study.design().problems())
        .hasSize(48 + 25 + 24)
        .contains("bbob-f24 dimension=3", "old cec2005-f25", "cec2006-g01");
    assertThatThrownBy(() -> new StudyBuilder("s").addProblem("cec2005", Map.of("instance", 2)))
        .hasMessageContaining("has no parameter instance");
  }

  @Test
  void runsTakeInstancesOneToFifteenInTurnUnlessOneIsNamed() throws IOException {
    StudyResults results =
        new StudyBuilder("s")
            .setRuns(17)
            .setStop(Stop.afterEvaluations(60))
            .addAlgorithm("DE")
            .addProblem("bbob-f8", Map.of("dimension", 3))
            .addProblem("bbob-f8", Map.of("dimension", 3, "instance", 99))
            .build()
            .in(folder)
            .run();

    for (RunRecord run : results.records()) {
      int instance = run.problem().contains("99") ? 99 : run.run() % 15 + 1;
      Mde again =
          new MdeBuilder(Bbob.F8.problem(3, instance), Scheme.DE)
              .setStop(Stop.afterEvaluations(60))
              .setSeed(run.seed())
              .build();
      again.run();
      assertThat(run.objective()).isEqualTo(again.best().objectives()[0]);
    }
  }

  /**
   * No step of a thinned trace ends at 300 or 3,000, so shorter runs of the same seeds are the
   * check.
   */
  @Test
  void sharesOfTargetsAreThoseOfRunsThatStopAtTheBudget() throws IOException {
    Cli study = study("{ name = \"bbob\", dimension = 3 }", 4_000);

    for (int perVariable : new int[] {100, 1_000}) {
      int reached = 0;
      for (RunRecord run : Study.load(folder.resolve("out")).records()) {
        Bbob function = Bbob.valueOf(run.problem().replace("bbob-f", "F"));
        Mde shorter =
            new MdeBuilder(function.problem(3, run.run() + 1), Scheme.MDE2)
                .setStop(Stop.afterEvaluations(3L * perVariable))
                .setSeed(run.seed())
                .build();
        shorter.run();
        reached +=
            (int)
                IntStream.rangeClosed(0, 50)
                    .filter(k -> shorter.best().objectives()[0] <= Math.pow(10, 2 - k / 5.0))
                    .count();
      }
      double share = reached / (51.0 * 24 * 2);
      assertThat(folder.resolve("out/suites.csv"))
          .content()
          .contains("bbob,3,all,24,MDE2,targets," + perVariable + "," + share);
      assertThat(study.out()).contains(String.format(Locale.ROOT, "%.1f%%", 100 * share));
    }
    assertThat(study.out()).contains("weak structure", "No run went beyond 1,334n evaluations.");
  }

  @Test
  void successesByBudgetLeaveOutTheProblemWithoutAFeasiblePoint() throws IOException {
    Cli study = study("\"cec2006-g08\", \"cec2006-g12\", \"cec2006-g20\", \"cec2006-g24\"", 6_000);

    List<RunRecord> runs = Study.load(folder.resolve("out")).records();
    assertThat(runs).anyMatch(RunRecord::success);
    for (int budget : new int[] {500, 5_000, 50_000}) {
      double share =
          runs.stream().filter(run -> run.success() && run.evaluationsToSuccess() <= budget).count()
              / 6.0;
      assertThat(folder.resolve("out/suites.csv"))
          .content()
          .contains("cec2006,,all,3,MDE2,successes," + budget + "," + share);
    }
    assertThat(study.out())
        .contains("cec2006, 3 problems: share of runs feasible and within 0.001");
  }

  @Test
  void zeroErrorChangesTheRanksButNoRun() throws IOException {
    StudyBuilder study =
        new StudyBuilder("s")
            .setRuns(4)
            .setStop(Stop.afterEvaluations(4_000))
            .addAlgorithm("DE")
            .addAlgorithm("MDE2")
            .addProblem("sphere", Map.of("dimension", 2));
    List<RunRecord> runs = study.build().in(folder).run().records();
    assertThat(folder.resolve("ranks.csv")).content().contains("Error,MDE2,1.0");

    assertThat(study.setZeroError(1e-4).build().in(folder).run().records()).isEqualTo(runs);
    assertThat(folder.resolve("ranks.csv")).content().contains("Error,MDE2,1.5");
    Cli.run("report", folder);
    assertThat(folder.resolve("ranks.csv")).content().contains("Error,MDE2,1.5");
    Cli.run("report", folder, "--zero-error", "0");
    assertThat(folder.resolve("ranks.csv")).content().contains("Error,MDE2,1.0");
  }

  @Test
  void archiveForIohAnalyzerHasEveryRunWithItsInstanceAndTrace() throws IOException {
    study("{ name = \"bbob-f7\", dimension = [2, 3] }", 500);
    Path out = folder.resolve("out");
    RunRecord last = Study.load(out).records().get(3);

    assertThat(Cli.run("report", out, "--iohanalyzer").exitCode()).isZero();

    try (var zip = FileSystems.newFileSystem(out.resolve("iohanalyzer.zip"))) {
      JsonNode index =
          new ObjectMapper().readTree(Files.readString(zip.getPath("MDE2/IOHprofiler_f7.json")));
      JsonNode run = index.at("/scenarios/1/runs/1");
      assertThat(index.get("function_id").asInt()).isEqualTo(7);
      assertThat(run.get("instance").asInt()).isEqualTo(2);
      assertThat(run.at("/best/y").asDouble()).isEqualTo(last.error());
      assertThat(run.at("/best/x")).hasSize(3);
      assertThat(Files.readAllLines(zip.getPath("MDE2", index.at("/scenarios/1/path").asText())))
          .containsSubsequence(
              "evaluations raw_y", "evaluations raw_y", "1 " + last.trace().objective(0))
          .endsWith("500 " + last.error());
    }
  }

  private Cli study(String problems, int evaluations) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.toml"),
            "runs = 2\nalgorithms = [\"MDE2\"]\nproblems = [%s]\n[stop]\nevaluations = %s"
                .formatted(problems, evaluations));
    return Cli.run("study", file, "--out", folder.resolve("out"));
  }
}
