package io.github.jmetalmde.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.benchmark.Rosenbrock;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.StudyBuilder;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.bounds.Bounds;

class MoeaInStudiesTest {
  private static final Settings SMALL = Settings.NONE.with(Parameter.POPULATION, 20);

  @TempDir Path folder;

  @Test
  void studyOfAMaximisedNoisyProblemIsRightAndTheSameOnAnyThreads() throws IOException {
    Study study =
        new StudyBuilder("moea")
            .setRuns(2)
            .setSettings(Map.of("population", 20))
            .setStop(Stop.errorAtMost(1e-3).or(Stop.afterEvaluations(20_000)))
            .addAlgorithm("MDE4")
            .addAlgorithm("MOEA-DE")
            .addAlgorithm("MOEA-CMAES")
            .addProblem(NoisyHill.class.getName(), Map.of("dimension", 2, "optimum", -10))
            .build();
    List<RunRecord> one = study.in(folder.resolve("one")).setThreads(1).run().records();
    List<RunRecord> two = study.in(folder.resolve("two")).setThreads(2).run().records();
    assertThat(one)
        .hasSize(6)
        .allSatisfy(
            run -> {
              assertThat(run.problem()).isEqualTo("minus-NoisyHill");
              assertThat(run.objective()).isBetween(-10.0, -9.999);
              assertThat(run.success()).isTrue();
            });
    assertThat(one.stream().map(RunRecord::objective).toList())
        .doesNotHaveDuplicates()
        .isEqualTo(two.stream().map(RunRecord::objective).toList());
  }

  @Test
  void optimumWithTheWrongSignIsNotASuccess() {
    Settings settings = SMALL.with(Parameter.DIMENSION, 2).with(Parameter.OPTIMUM, 10);
    var job = new Job(Algorithms.named("MDE1"), entry(NoisyHill.class), settings, null);
    assertThatThrownBy(() -> run(job)).hasMessageContaining("Give the optimum negated too.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MOEA-DE", "MOEA-CMAES"})
  void jobSurvivesTheWayToAWorker(String name) {
    ProblemEntry problem = entry(org.moeaframework.problem.single.Sphere.class);
    var job = new Job(Algorithms.named(name), problem, SMALL, Stop.afterEvaluations(101));
    Outcome sent = run(SerializationUtils.roundtrip(job));
    assertThat(job.optimum()).hasValue(0);
    assertThat(sent.evaluations()).isEqualTo(101);
    assertThat(sent.best().variables()).isEqualTo(run(job).best().variables());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MOEA-DE", "MOEA-CMAES"})
  void rivalReachesACornerBesideAFixedVariableAndStopsBySpread(String name) {
    var bounds =
        List.of(Bounds.create(1.0, 1.0), Bounds.create(0.0, 2.0), Bounds.create(0.0, 1e-3));
    var corner =
        new ArrayProblem("corner", bounds, 1) {
          @Override
          public double evaluate(double[] x, double[] constraints) {
            constraints[0] = x[1] - 1;
            return x[0] + x[1] + Math.sqrt(x[2]);
          }
        };
    SingleObjectiveAlgorithm rival = run(name, corner, Stop.paper());
    assertThat(rival.best().objectives()[0]).isBetween(2.0, 2.001);
    assertThat(rival.stopReason()).isEqualTo(StopReason.SPREAD);
  }

  @Test
  void cmaesFollowsRosenbrocksValley() {
    Stop stop = Stop.errorAtMost(1e-8).or(Stop.afterEvaluations(50_000));
    assertThat(run("MOEA-CMAES", new Rosenbrock(3), stop).stopReason())
        .isEqualTo(StopReason.TARGET);
  }

  @Test
  void cmaesEndsByItselfOnceItHasCollapsed() {
    var rival = run("MOEA-CMAES", new Sphere(2), Stop.afterEvaluations(1_000_000));
    assertThat(rival.stopReason()).isEqualTo(StopReason.OWN_RULE);
    assertThat(rival.best().objectives()[0]).isLessThan(1e-20);
  }

  @Test
  void problemWithSeveralObjectivesIsRefusedBeforeAnyRun() {
    var builder =
        new StudyBuilder("moea")
            .addAlgorithm("MDE1")
            .addProblem("org.moeaframework.problem.ZDT.ZDT1");
    assertThatThrownBy(builder::build)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ZDT1 has 2 objectives");
  }

  private static ProblemEntry entry(Class<?> type) {
    return Problems.named(type.getName(), Path.of(""), type.getClassLoader(), warning -> {});
  }

  private static Outcome run(Job job) {
    return job.run(1, (evaluation, objective, violation) -> {});
  }

  private static SingleObjectiveAlgorithm run(String name, DoubleProblem problem, Stop stop) {
    var rival = Algorithms.named(name).factory().build(problem, SMALL, stop, 1);
    rival.run();
    return rival;
  }
}
