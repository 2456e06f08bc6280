package io.github.jmetalmde.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.LshadeBuilder;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.problem.Solutions;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class BenchmarksTest {
  @Test
  void valuesMatchThePublishedOnes() {
    assertThat(at(new Griewank(2), 1, 1)).isCloseTo(0.5897380911762422, within(1e-14));
    assertThat(at(new Ackley(3), 1, 1, 1)).isCloseTo(3.62538493844036, within(1e-13));
    assertThat(at(new Rosenbrock(10), 0, .1, .2, .3, .4, .5, .6, .7, .8, .9))
        .isCloseTo(76.56, within(1e-12));
    assertThat(at(new Rastrigin(2), 0.5, 1)).isCloseTo(21.25, within(1e-13));
    assertThat(at(new Sphere(2), 3, -4)).isEqualTo(25);
  }

  static Stream<Arguments> minima() {
    return Stream.of(
        Arguments.of(new Rastrigin(2), 0, 0, 0),
        Arguments.of(new Sphere(2), 0, 0, 0),
        Arguments.of(new Griewank(2), 0, 0, 0),
        Arguments.of(new Ackley(2), 0, 0, 0),
        Arguments.of(new Rosenbrock(2), 1, 1, 0),
        Arguments.of(new Schwefel(2), 420.968746, 420.968746, -2 * 418.982887272434),
        Arguments.of(new Michalewicz(2), 2.2029055, Math.PI / 2, -1.8013034101),
        Arguments.of(new Himmelblau(), -3.788601, -3.286160, -3.78396166439),
        Arguments.of(new Shubert(2), -7.708314, -7.083506, -186.730908831024));
  }

  @ParameterizedTest
  @MethodSource("minima")
  void optimumIsThePublishedMinimumAndNothingLiesBelowIt(
      ArrayProblem problem, double x, double y, double minimum) {
    assertThat(problem.optimum().orElseThrow()).isCloseTo(minimum, within(1e-10));
    assertThat(at(problem, x, y)).isCloseTo(minimum, within(1e-8));

    DeAlgorithm search = new LshadeBuilder(problem).setSeed(1).build();
    search.run();
    assertThat(search.best().objectives()[0])
        .isGreaterThan(problem.optimum().orElseThrow() - 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"5, -4.6876581791", "10, -9.6601517156", "30, -29.6308838503"})
  void michalewiczComputesItsMinimumInAnyDimension(int dimension, double minimum) {
    assertThat(new Michalewicz(dimension).optimum().orElseThrow()).isCloseTo(minimum, within(1e-9));
  }

  @Test
  void shubertInThreeVariablesHasThePublishedMinimum() {
    assertThat(new Shubert(3).optimum().orElseThrow()).isCloseTo(-2709.0935, within(1e-4));
  }

  @Test
  void noiseIsFreshAndUniformOnTopOfTheQuartic() {
    var problem = new NoisyQuartic(2);
    double[] values =
        RunRandom.seeded(
            1, () -> DoubleStream.generate(() -> at(problem, 1, -1)).limit(5000).toArray());

    assertThat(values).doesNotHaveDuplicates();
    assertThat(DoubleStream.of(values)).allMatch(value -> value >= 3 && value < 4);
    assertThat(DoubleStream.of(values).average().orElseThrow()).isCloseTo(3.5, within(0.02));
  }

  @Test
  void dimensionsThatMakeNoSenseAreRefused() {
    assertThatThrownBy(() -> new Rosenbrock(1)).hasMessageContaining("from 2");
    assertThatThrownBy(() -> new Sphere(0)).hasMessageContaining("got 0");
  }

  @Test
  void fastCosineAgreesWithTheLibrarysToRounding() {
    double worst =
        new SplittableRandom(1)
            .doubles(100_000, -0.5, 0.5)
            .map(x -> Trig.oneMinusCosTwoPi(x) - (1 - StrictMath.cos(2 * Math.PI * x)))
            .map(Math::abs)
            .max()
            .orElseThrow();

    assertThat(worst).isLessThan(2e-15);
    assertThat(Trig.oneMinusCosTwoPi(-1e6 + 0.25)).isCloseTo(1, within(2e-15));
  }

  private static double at(ArrayProblem problem, double... x) {
    DoubleSolution solution = problem.createSolution();
    Solutions.setVariables(solution, x);
    return problem.evaluate(solution).objectives()[0];
  }
}
