package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.testing.PlainProblem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class CmaesTest {
  private static final int INSTANCES = 3;

  /** The shares of active IPOP-CMA-ES ("CMAa", BBOB 2012) in COCO's plots for 10 variables. */
  @ParameterizedTest
  @CsvSource({"1000, 0.195", "10000, 0.617"})
  void reachesThePublishedShareOfBbobTargets(int evaluations, double published) {
    long reached = 0;
    for (Bbob function : Bbob.values()) {
      for (int instance = 1; instance <= INSTANCES; instance++) {
        double error = best(function.problem(10, instance), evaluations, instance);
        reached += IntStream.range(0, 51).filter(k -> error <= Math.pow(10, 2 - k / 5.0)).count();
      }
    }

    assertThat(reached / (24.0 * INSTANCES * 51)).isCloseTo(published, within(0.04));
  }

  @Test
  void optimumInACornerIsReached() {
    var slope = new PlainProblem(x -> x[0] - x[1] + x[2], 1, 2, -3, 4, 0, 5);

    assertThat(best(slope, 3000, 1)).isCloseTo(-3, within(1e-12));
  }

  @Test
  void diagonalFormSolvesASphereInTwoHundredVariables() {
    assertThat(best(new Sphere(200), 30_000, 1)).isLessThan(1e-8);
  }

  private static double best(DoubleProblem problem, int evaluations, long seed) {
    Cmaes algorithm =
        new CmaesBuilder(problem).setSeed(seed).setStop(Stop.afterEvaluations(evaluations)).build();
    algorithm.run();
    return algorithm.best().objectives()[0];
  }
}
