package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.algorithm.Mde;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Ackley;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.testing.RunsCsv;
import io.github.jmetalmde.user.FunctionProblem;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class StudyTest {
  @TempDir Path temp;

  private static StudyBuilder small() {
    return new StudyBuilder("small").setRuns(3).setStop(Stop.afterEvaluations(400));
  }

  @Test
  void runsAreTheSameOnAnyThreadsAndInAnyOrder() throws IOException {
    List<String> problems =
        List.of("noisy-quartic", "docr-3bus", UserProblems.Jittery.class.getName());
    StudyBuilder forwards = small().addAlgorithm("DE").addAlgorithm("MDE3");
    problems.forEach(forwards::addProblem);
    StudyBuilder backwards = small().addAlgorithm("MDE3").addAlgorithm("DE");
    List.of(2, 1, 0).forEach(i -> backwards.addProblem(problems.get(i)));

    forwards.build().in(temp.resolve("one")).setThreads(1).run();
    forwards.build().in(temp.resolve("four")).setThreads(4).run();
    backwards.build().in(temp.resolve("back")).run();

    assertThat(RunsCsv.withoutTimings(temp.resolve("one")))
        .hasSize(19)
        .startsWith(
            "algorithm,problem,run,seed,objective,error,violation,evaluations,converged,success")
        .isEqualTo(RunsCsv.withoutTimings(temp.resolve("four")))
        .containsExactlyInAnyOrderElementsOf(RunsCsv.withoutTimings(temp.resolve("back")));
  }

  @Test
  void everyThreadWorksToTheEndThoughRunsFinishTogether() throws IOException {
    var together = new CyclicBarrier(3);
    DoubleProblem lockstep =
        FunctionProblem.named("lockstep")
            .real("x", 0, 1)
            .minimize(x -> Failable.call(() -> together.await(30, TimeUnit.SECONDS)))
            .build();

    StudyResults results =
        new StudyBuilder("lockstep")
            .setRuns(150)
            .setStop(Stop.afterEvaluations(1))
            .addAlgorithm("DE")
            .addOwnProblem("lockstep", () -> lockstep)
            .build()
            .in(temp)
            .setThreads(3)
            .run();

    assertThat(together.isBroken()).isFalse();
    assertThat(results.records()).hasSize(150).allMatch(run -> run.evaluations() == 1);
  }

  @Test
  void seedsDependOnProblemAndRunAloneAndRepeatInTheLibrary() throws IOException {
    StudyResults results =
        small()
            .addAlgorithm("DE")
            .addAlgorithm("MDE1")
            .addProblem("sphere")
            .addProblem("ackley")
            .build()
            .in(temp)
            .run();
    RunRecord run = results.runsOf("MDE1", "ackley").get(2);
    Mde again =
        new MdeBuilder(new Ackley(30), Scheme.MDE1)
            .setStop(Stop.afterEvaluations(400))
            .setSeed(run.seed())
            .build();
    again.run();

    assertThat(results.records().stream().map(RunRecord::seed).distinct()).hasSize(6);
    assertThat(results.runsOf("DE", "ackley").get(2).seed()).isEqualTo(run.seed());
    assertThat(again.best().objectives()[0]).isEqualTo(run.objective());
  }

  @Test
  void labsErrorsEqualOursForPositiveNegativeHugeAndUnknownOptima() throws IOException {
    String jittery = UserProblems.Jittery.class.getName();
    StudyResults results =
        small()
            .addAlgorithm("DE")
            .addProblem("docr3bus", Map.of("label", "relay"))
            .addProblem("schwefel")
            .addProblem(jittery)
            .addProblem(jittery, Map.of("label", "huge", "optimum", -1e20))
            .build()
            .in(temp)
            .run();

    for (String problem : results.problems()) {
      List<String> labs = Files.readAllLines(temp.resolve("data/DE/" + problem + "/Error"));
      for (RunRecord run : results.runsOf("DE", problem)) {
        double error = run.objective() - results.reference(problem).orElseThrow();
        assertThat(Double.parseDouble(labs.get(run.run())))
            .isCloseTo(error, withinPercentage(1e-9));
      }
    }
  }

  @Test
  void infeasibleRunsGetThePenaltyAndNoError() throws IOException {
    small()
        .setRuns(1)
        .addAlgorithm("DE")
        .addOwnProblem("none", UserProblems.Impossible::new)
        .build()
        .in(temp)
        .run();

    assertThat(Files.readAllLines(temp.resolve("QualityIndicatorSummary.csv")))
        .contains(
            "DE,none,Error,0,1.0E100", "DE,none,Evaluations,0,1.0E100", "DE,none,Failure,0,1.0");
    assertThat(RunsCsv.withoutTimings(temp).get(1))
        .matches("DE,none,0,\\d+,[^,]+,,1[^,]+,400,false,false");
  }

  @Test
  void ownAlgorithmsJoinAStudy() throws IOException {
    StudyResults results =
        small()
            .addAlgorithm("MDE2")
            .addProblem("sphere")
            .addOwnAlgorithm(
                "mine",
                (problem, stop, seed) ->
                    new MdeBuilder(problem, Scheme.MDE2).setStop(stop).setSeed(seed).build())
            .build()
            .in(temp)
            .run();

    assertThat(results.runsOf("mine", "sphere"))
        .extracting(RunRecord::trace)
        .isEqualTo(results.runsOf("MDE2", "sphere").stream().map(RunRecord::trace).toList());
  }

  @Test
  void everyInstanceOfACloseableProblemIsClosed() throws IOException {
    var open = new AtomicInteger();
    class Simulator extends UserProblems.Jittery implements AutoCloseable {
      Simulator() {
        open.incrementAndGet();
      }

      @Override
      public void close() {
        open.decrementAndGet();
      }
    }

    StudyResults results =
        small()
            .addAlgorithm("DE")
            .addOwnProblem("sim", () -> new Simulator())
            .build()
            .in(temp)
            .run();

    assertThat(results.records()).hasSize(3).allMatch(RunRecord::feasible);
    assertThat(open).hasValue(0);
  }

  @Test
  void labelsStayTextInPathsAndCsv() throws IOException {
    Path out = temp.resolve("out");
    List<String> labels = List.of("../../up", "=1+1", "a,\"b\"", "AB", "if", "\u4e2d\u6587", "NUL");
    StudyBuilder study = small().setRuns(1).addProblem("sphere", Map.of("label", "/etc/x"));
    labels.forEach(label -> study.addAlgorithm("DE", Map.of("label", label)));

    study.build().in(out).run();

    assertThat(Study.load(out).algorithms()).isEqualTo(labels);
    assertThat(temp.toFile().list()).containsExactly("out");
    assertThat(out.resolve("data").toFile().list())
        .containsExactlyInAnyOrder("up", "X11", "ab", "ABv2", "Xif", "X", "XNUL");
    assertThat(out.resolve("runs.csv")).content().contains("\n'=1+1,/etc/x,", "\n\"a,\"\"b\"\"\",");
  }

  @Test
  void studyLeavesTheJvmAsItFoundIt() throws IOException {
    PrintStream out = System.out;
    var generator = JMetalRandom.getInstance().getRandomGenerator();
    var properties = Map.copyOf(System.getProperties());

    small().addAlgorithm("DE").addProblem("sphere").build().in(temp).setThreads(3).run();

    assertThat(System.out).isSameAs(out);
    assertThat(JMetalRandom.getInstance().getRandomGenerator()).isSameAs(generator);
    assertThat(System.getProperty("java.util.concurrent.ForkJoinPool.common.parallelism"))
        .isEqualTo(properties.get("java.util.concurrent.ForkJoinPool.common.parallelism"));
  }
}
