package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Built;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Running;
import io.github.jmetalmde.testing.RunsCsv;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.core.PRNG;

/** The jar for spark-submit, on workers that are processes of their own. */
@DisabledOnOs(OS.WINDOWS)
class WorkerProcessesIT {
  private static final int RUNS = 3 * 3 * 20;

  /** While the gate exists, a process's fifth run on this problem signs it and stands still. */
  private static final String MODEL =
      """
      import java.nio.file.*;
      public class Model extends io.github.jmetalmde.problem.ArrayProblem {
        private static int runs;
        private boolean started;
        public Model() { super("model", box(3, -1, 1), 0); }
        public double evaluate(double[] x, double[] constraints) {
          if (!started && ++runs == 5) { stand(Path.of("%s")); }
          started = true;
          return Formula.at(x);
        }
        private static void stand(Path gate) {
          try {
            if (Files.exists(gate)) {
              Files.createFile(gate.resolve("" + ProcessHandle.current().pid()));
            }
            while (Files.exists(gate)) { Thread.sleep(20); }
          } catch (Exception failure) { throw new IllegalStateException(failure); }
        }
      }
      class Formula {
        static double at(double[] x) { return x[0] * x[0] + Math.abs(x[1] - x[2]); }
      }
      """;

  private static final String STUDY =
      """
      name = "apart"
      runs = 20
      algorithms = ["MDE5", "jMetal-DE", "MOEA-DE"]
      problems = [{ name = "noisy-quartic", dimension = 3 }, "Model", "feeder"]
      [stop]
      evaluations = 200
      """;

  @TempDir Path sparkHome;
  @TempDir Path desk;

  @Test
  void aStudyOutlivesItsDriverAndAWorkerWithTheResultsOfThreads() throws Exception {
    prepareUsersFiles();
    assertThat(Cli.run(study("threads").toArray()).exitCode()).isZero();
    List<String> expected = RunsCsv.withoutTimings(desk.resolve("threads"));
    assertThat(expected).hasSize(RUNS + 1);

    try (var cluster = new Cluster(sparkHome)) {
      long stored = killTheDriverMidway(cluster);
      assertThat(stored).isBetween(1L, RUNS - 1L);
      PathUtils.copyDirectory(desk.resolve("spark"), desk.resolve("resumed on threads"));

      Cli resumed = resumeAndKillAWorker(cluster);
      assertThat(resumed.err().lines())
          .containsExactly(
              "Runs to do: " + (RUNS - stored) + "; already stored: " + stored,
              "Warning: Spark lost a worker on 127.0.0.1. Its unfinished runs start again.");
      assertThat(resumed.exitCode()).isZero();
      assertThat(resumed.out()).contains("report.html").doesNotContain("Spark", "INFO", "WARN");
    }
    assertThat(RunsCsv.withoutTimings(desk.resolve("spark"))).isEqualTo(expected);

    assertThat(Cli.run(study("resumed on threads").toArray()).err()).contains("already stored");
    assertThat(RunsCsv.withoutTimings(desk.resolve("resumed on threads"))).isEqualTo(expected);
  }

  @Test
  void theJarHasNeitherSparkNorMoeaAndKeepsClearOfSparksLibraries() throws IOException {
    assertThat(Built.entries(Built.artifact("-spark.jar")))
        .contains("META-INF/licenses/THIRD-PARTY.md", "org/apache/commons/lang3/tuple/Pair.class")
        .noneMatch(name -> name.matches("(org/apache/spark|scala|org/moeaframework|org/jfree)/.*"))
        .noneMatch(name -> name.matches("(com/fasterxml|org/apache/commons/(io|csv|text))/.*"));
  }

  /** Starts by spark-submit, and returns how many runs are stored after kill -9. */
  private long killTheDriverMidway(Cluster cluster) throws Exception {
    Path moea = Path.of(PRNG.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.createDirectory(gate());
    try (var driver = new Running(cluster.submit(moea, study("spark")))) {
      driver.await(() -> !standing().isEmpty() && stored() > 0);
    }
    // The next driver's workers start only once these have ended.
    standing().forEach(ProcessHandle::destroyForcibly);
    return stored();
  }

  private Cli resumeAndKillAWorker(Cluster cluster) throws Exception {
    try (var driver = new Running(cluster.mde(study("spark")))) {
      driver.await(() -> driver.err().contains("Runs to do"));
      List<ProcessHandle> earlier = standing();
      driver.await(() -> standing().stream().filter(one -> !earlier.contains(one)).count() == 2);
      standing().stream().filter(one -> !earlier.contains(one)).findFirst().get().destroyForcibly();
      Files.move(gate(), desk.resolve("open gate"));
      return driver.finish();
    }
  }

  /** A class in a folder that needs one in a jar, and a relay case. */
  private void prepareUsersFiles() throws IOException {
    Path classes = Sources.compile(desk.resolve("my classes"), "Model", MODEL.formatted(gate()));
    String jar = Files.createDirectory(desk.resolve("my lib")).resolve("formula.jar").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar, "-C", classes.toString(), "Formula.class");
    Files.delete(classes.resolve("Formula.class"));
    PathUtils.copyDirectory(Path.of("experiments/relays/radial-feeder"), desk.resolve("feeder"));
    Files.writeString(desk.resolve("study.toml"), STUDY);
  }

  private List<String> study(String folder) {
    return List.of(
        "study",
        desk + "/study.toml",
        "--out",
        desk + "/" + folder,
        "--classpath",
        desk + "/my classes" + File.pathSeparator + desk + "/my lib/*");
  }

  private Path gate() {
    return desk.resolve("gate");
  }

  /** The workers that stand at the gate. All descend from this process. */
  private List<ProcessHandle> standing() {
    return ProcessHandle.current()
        .descendants()
        .filter(process -> Files.exists(gate().resolve(String.valueOf(process.pid()))))
        .toList();
  }

  private long stored() {
    // Walking would trip over the files that a live driver renames.
    return count(desk.resolve("spark/data").toFile());
  }

  private static long count(File file) {
    File[] inside = file.listFiles();
    if (inside == null) {
      return file.getName().matches("FUN\\d+\\.csv") ? 1 : 0;
    }
    return Stream.of(inside).mapToLong(WorkerProcessesIT::count).sum();
  }
}
