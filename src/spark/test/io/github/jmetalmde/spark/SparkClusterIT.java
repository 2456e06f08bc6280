package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.study.ProblemFactory;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.StudyBuilder;
import io.github.jmetalmde.study.StudyListener;
import io.github.jmetalmde.study.StudyStoppedException;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.RunsCsv;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java entry point, on a local Spark with settings that many clusters have. */
class SparkClusterIT {
  private static final String BOWL =
      """
      public class Bowl extends io.github.jmetalmde.problem.ArrayProblem {
        private final Shape shape = new Shape();
        public Bowl() { super("bowl", box(2, -1, 1), 0); }
        public double evaluate(double[] x, double[] constraints) { return shape.at(x); }
      }
      class Shape {
        double at(double[] x) { return x[0] * x[0] + x[1] * x[1]; }
      }
      """;

  private static final int CORES = 12;

  private static JavaSparkContext context;
  @TempDir Path desk;

  @BeforeAll
  static void startSpark() {
    context =
        new JavaSparkContext(
            "local[" + CORES + "]",
            "test",
            new SparkConf()
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.default.parallelism", "2"));
  }

  @AfterAll
  static void stopSpark() {
    context.close();
  }

  @Test
  void everyAlgorithmGivesWhatItGivesOnThreads() throws IOException {
    StudyBuilder study = small().addProblem("noisy-quartic", Map.of("dimension", 3));
    Algorithms.all().forEach(algorithm -> study.addAlgorithm(algorithm.name()));

    assertSameAsOnThreads(study.build());
  }

  @Test
  void everyProblemGivesWhatItGivesOnThreads() throws IOException {
    StudyBuilder study = small().addAlgorithm("MDE5");
    for (var problem : Problems.all()) {
      boolean costly = problem.name().startsWith("cec2005");
      study.addProblem(problem.name(), costly ? Map.of("dimension", 2) : Map.of());
    }
    study.addOwnProblem("own", () -> new Sphere(4));

    assertSameAsOnThreads(study.build());
  }

  @Test
  void everyCoreGetsARunWhateverTheDefaultParallelism() throws IOException {
    Study study =
        small().setRuns(CORES).addAlgorithm("DE").addOwnProblem("own", Meeting::new).build();

    assertThat(onSpark(study).records()).hasSize(CORES).allMatch(run -> run.failure() == null);
  }

  @Test
  void aFactoryThatCannotBeSentIsNamedBeforeAnyRun() {
    var size = new Size();

    assertRefused(
        with(() -> new Sphere(size.variables)),
        "DE on own: " + Size.class.getName() + " cannot be sent to a worker");
  }

  @Test
  void aProblemThatOnlyTheDriverCanBuildIsNamedBeforeAnyRun() {
    Study study =
        with(
            () -> {
              if (TaskContext.get() != null) {
                throw new IllegalStateException("no model.dat here");
              }
              return new Sphere(2);
            });

    assertRefused(study, "DE on own: A worker cannot build it", "no model.dat here");
  }

  @Test
  void aProblemThatDiffersOnAWorkerIsNamedBeforeAnyRun() {
    assertRefused(with(() -> new Sphere(TaskContext.get() == null ? 2 : 3)), "bounds differ");
  }

  @Test
  void aClassThatTheWorkersLackIsNamedUntilItIsSent() throws IOException {
    Path classes = Sources.compile(desk.resolve("my classes"), "Bowl", BOWL);
    Path part = Files.createDirectory(desk.resolve("part"));
    Files.copy(classes.resolve("Bowl.class"), part.resolve("Bowl.class"));
    Path file =
        Files.writeString(
            desk.resolve("study.toml"),
            "name = 'a'\nruns = 2\nalgorithms = ['DE']\nproblems = ['Bowl']");
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Study study = Study.read(file, loader, warning -> {});
      assertRefused(study, "DE on Bowl: The workers lack the class Bowl.");

      SparkCluster cluster = new SparkCluster(context).addClasspath(part);
      assertThatThrownBy(() -> cluster.run(study.in(desk.resolve("spark"))))
          .hasMessageContaining("The workers lack the class Shape.");

      StudyResults results = cluster.addClasspath(classes).run(study.in(desk.resolve("spark")));
      assertThat(results.records()).hasSize(2).allMatch(run -> run.objective() < 1e-3);
    }
  }

  @Test
  void aRunThatThrowsIsRecordedWhileTheOthersFinish() throws IOException {
    StudyResults results = onSpark(with(Diverging::new));

    assertThat(results.records())
        .filteredOn(run -> run.failure() != null)
        .map(RunRecord::failure)
        .hasSize(2)
        .allMatch(failure -> failure.contains("the model diverged"));
    assertThat(results.records()).hasSize(4);
  }

  @Test
  void whenSparkGivesUpTheStudySaysSoAndKeepsItsRuns() {
    Study study = with(Endless::new);
    List<Path> finished = new ArrayList<>();
    var cancelling =
        new StudyListener() {
          @Override
          public void runFinished(String algorithm, String problem, int run) {
            finished.add(desk.resolve("spark/data/DE/sphere/FUN" + run + ".csv"));
            context.cancelAllJobs();
          }
        };

    assertThatThrownBy(
            () ->
                new SparkCluster(context)
                    .run(study.in(desk.resolve("spark")).setListener(cancelling)))
        .isInstanceOf(StudyStoppedException.class)
        .hasMessageContainingAll("cancelled", "The finished runs are kept");
    assertThat(finished).isNotEmpty().allMatch(Files::exists);
  }

  private void assertSameAsOnThreads(Study study) throws IOException {
    study.in(desk.resolve("threads")).run();

    assertThat(onSpark(study).records()).isNotEmpty().allMatch(run -> run.failure() == null);
    assertThat(RunsCsv.withoutTimings(desk.resolve("spark")))
        .isEqualTo(RunsCsv.withoutTimings(desk.resolve("threads")));
  }

  private void assertRefused(Study study, String... words) {
    assertThatThrownBy(() -> onSpark(study))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
    assertThat(desk.resolve("spark")).isDirectoryNotContaining("glob:**/data");
  }

  private StudyResults onSpark(Study study) throws IOException {
    return new SparkCluster(context).run(study.in(desk.resolve("spark")));
  }

  private static StudyBuilder small() {
    return new StudyBuilder("small").setRuns(2).setStop(Stop.afterEvaluations(300));
  }

  private static Study with(ProblemFactory own) {
    return small().addAlgorithm("DE").addProblem("sphere").addOwnProblem("own", own).build();
  }

  private static final class Size {
    private int variables = 2;
  }

  private static final class Diverging extends ArrayProblem {
    Diverging() {
      super("diverging", box(2, 0, 1), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      throw new ArithmeticException("the model diverged");
    }
  }

  /** Fails unless as many runs as there are cores are under way at once. */
  private static final class Meeting extends ArrayProblem {
    private static final CountDownLatch ABSENT = new CountDownLatch(CORES);

    Meeting() {
      super("meeting", box(2, 0, 1), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      ABSENT.countDown();
      try {
        assertThat(ABSENT.await(1, TimeUnit.MINUTES)).isTrue();
      } catch (InterruptedException killed) {
        throw new IllegalStateException(killed);
      }
      return x[0];
    }
  }

  /** Lasts until Spark kills its task. */
  private static final class Endless extends ArrayProblem {
    Endless() {
      super("endless", box(2, 0, 1), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      while (!TaskContext.get().isInterrupted()) {
        LockSupport.parkNanos(10_000_000);
      }
      return 0;
    }
  }
}
