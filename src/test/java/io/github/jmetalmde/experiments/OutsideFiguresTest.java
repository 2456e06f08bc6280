package io.github.jmetalmde.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.DeBuilder;
import io.github.jmetalmde.algorithm.JsoBuilder;
import io.github.jmetalmde.algorithm.LshadeBuilder;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.benchmark.cec2005.Cec2005;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Our algorithms on our CEC 2005 functions, against what others have published. */
class OutsideFiguresTest {
  private static final int RUNS = 25;

  /** The figures are those of Rönkkönen, Kukkonen and Price (2005). */
  @ParameterizedTest
  @CsvSource({"F1, 0.1, 1e-6, 7120", "F2, 0.9, 1e-6, 21800", "F9, 0.1, 1e-2, 5110"})
  void deNeedsThePublishedEvaluations(Cec2005 function, double cr, double error, long published) {
    Strategy strategy =
        Strategy.of(Scheme.DE).withCr(cr).withF(0.9).withBoundHandling(BoundHandling.REFLECT);
    var builder = new MdeBuilder(function.problem(10), strategy).setPopulationSize(20);
    List<Long> spent =
        runs(builder, error).stream().map(DeAlgorithm::evaluations).sorted().toList();
    assertThat(spent.get(RUNS / 2)).isCloseTo(published, withinPercentage(10));
  }

  @ParameterizedTest
  @EnumSource(names = {"F1", "F2", "F3", "F9"})
  void lshadeAndJsoSolveTheFunctionsThatAdaptiveDeIsKnownToSolve(Cec2005 function) {
    List<DeBuilder<?>> builders =
        List.of(new LshadeBuilder(function.problem(10)), new JsoBuilder(function.problem(10)));
    for (DeBuilder<?> builder : builders) {
      assertThat(runs(builder, 1e-8))
          .filteredOn(run -> run.stopReason() == StopReason.TARGET)
          .hasSizeGreaterThanOrEqualTo(RUNS - 1);
    }
  }

  private static List<? extends DeAlgorithm> runs(DeBuilder<?> builder, double error) {
    builder.setStop(Stop.errorAtMost(error).or(Stop.afterEvaluations(100_000)));
    List<? extends DeAlgorithm> runs =
        LongStream.range(0, RUNS).mapToObj(seed -> builder.setSeed(seed).build()).toList();
    runs.forEach(DeAlgorithm::run);
    return runs;
  }
}
