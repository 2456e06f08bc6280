package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine against an implementation of the same reading that shares no code with it. */
class IndependentFiguresTest {
  private static final int RUNS = 10;

  @ParameterizedTest
  @CsvSource({
    "sphere,   57393, 19680, 13162, 48090, 22452, 22358",
    "griewank, 99452, 30542, 19773, 73985, 33923, 34010",
    "ackley,  100838, 33758, 22305, 82930, 38375, 38210"
  })
  void meanEvaluationsAgreeWithinFivePercent(
      String problem, int de, int mde1, int mde2, int mde3, int mde4, int mde5) {
    Map.of("DE", de, "MDE1", mde1, "MDE2", mde2, "MDE3", mde3, "MDE4", mde4, "MDE5", mde5)
        .forEach(
            (algorithm, expected) ->
                assertThat(meanEvaluations(runs(algorithm, problem, RUNS)))
                    .as(algorithm)
                    .isCloseTo(expected, withinPercentage(5)));
  }

  @ParameterizedTest
  @CsvSource({"docr-3bus, 4.780651, 38250", "docr-4bus, 3.669371, 35330"})
  void mde5SetsTheRelaysInHalfThePapersEvaluations(String problem, double optimum, int printed) {
    assertThat(runs("MDE5", problem, 30))
        .allSatisfy(
            run -> {
              assertThat(run.feasible()).isTrue();
              // The optimum is known to six decimals.
              assertThat(run.objective()).isBetween(optimum - 5e-7, optimum + 1e-3);
              assertThat(run.evaluations()).isLessThan(printed / 2);
            });
  }

  @ParameterizedTest
  @CsvSource({"rastrigin, 33048", "schwefel, 29541", "ackley, 37000"})
  void depcAgreesWithinThreePercentInTenVariables(String problem, int expected) {
    Stream<Outcome> runs =
        runs("DEPC", problem, Settings.NONE.with(Parameter.DIMENSION, 10), null, 20);

    assertThat(meanEvaluations(runs)).isCloseTo(expected, withinPercentage(3));
  }

  /**
   * Its authors' program, given these functions in 10 variables, needed so many on average in 51
   * runs.
   */
  @ParameterizedTest
  @CsvSource({
    "sphere, batch, 13946",
    "ackley, batch, 26688",
    "sphere, immediate, 13946",
    "ackley, immediate, 26688"
  })
  void lsrtdeReachesTheTargetWithinTenPercentOfItsAuthorsProgram(
      String problem, String updating, int expected) {
    assertThat(meanEvaluations(lsrtde(problem, updating)))
        .isCloseTo(expected, withinPercentage(10));
  }

  /** So did the program, in 50 of 51 runs. */
  @Test
  void lsrtdeWithImmediateUpdatingSolvesRosenbrock() {
    assertThat(lsrtde("rosenbrock", "immediate").filter(run -> run.objective() <= 1e-8))
        .hasSizeGreaterThanOrEqualTo(RUNS - 2);
  }

  private static Stream<Outcome> lsrtde(String problem, String updating) {
    return runs(
        "LSRTDE",
        problem,
        Settings.NONE.with(Parameter.DIMENSION, 10).with(Parameter.UPDATING, updating),
        Stop.errorAtMost(1e-8),
        RUNS);
  }

  private static double meanEvaluations(Stream<Outcome> runs) {
    return runs.mapToLong(Outcome::evaluations).average().orElseThrow();
  }

  private static Stream<Outcome> runs(String algorithm, String problem, int count) {
    return runs(algorithm, problem, Settings.NONE, null, count);
  }

  private static Stream<Outcome> runs(
      String algorithm, String problem, Settings settings, Stop stop, int count) {
    ProblemEntry entry = Problems.named(problem, Path.of(""), null, warning -> {});
    var job = new Job(Algorithms.named(algorithm), entry, settings, stop);
    return IntStream.rangeClosed(1, count).mapToObj(seed -> job.run(seed, (at, f, v) -> {}));
  }
}
