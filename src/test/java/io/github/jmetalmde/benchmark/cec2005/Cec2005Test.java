package io.github.jmetalmde.benchmark.cec2005;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Cec2005Test {
  private static final double[] NONE = {};

  /** The seed whose normal draw is 0. The organisers' check points have the noise off. */
  private static final long SILENCE = 0;

  @ParameterizedTest
  @EnumSource
  void meetsTheOrganisersTenCheckPoints(Cec2005 function) {
    double[][] table = checkPoints(function);
    ArrayProblem problem = function.problem(50);
    for (int i = 0; i < 10; i++) {
      double expected = table[10 + i][0];
      assertThat(value(problem, table[i], SILENCE))
          .isCloseTo(expected, within(1e-11 * Math.abs(expected)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesItsOptimumWithinItsBoundsInEveryDimensionEvenWithNoise(Cec2005 function) {
    double bias = Data.firstRow("fbias_data", 25)[function.ordinal()];
    for (int dimension : new int[] {2, 10, 30, 50}) {
      ArrayProblem problem = function.problem(dimension);
      double[] minimum = minimum(function, dimension);
      var box = new Box("", problem.variableBounds());
      assertThat(IntStream.range(0, dimension)).allMatch(j -> box.contains(j, minimum[j]));
      assertThat(problem.optimum()).hasValue(bias);
      assertThat(value(problem, minimum, Seeds.derive(1, 1))).isCloseTo(bias, within(1e-10));
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameValuesOnManyThreadsAndAsACopyAndLeavesThePointAlone(Cec2005 function) {
    ArrayProblem problem = function.problem(10);
    var box = new Box("", problem.variableBounds());
    double[][] points = new double[400][10];
    var random = new Random(1);
    Arrays.stream(points).forEach(x -> Arrays.setAll(x, j -> box.at(j, random.nextDouble())));
    double[][] before = SerializationUtils.clone(points);
    ArrayProblem copy = SerializationUtils.clone(problem);

    double[] alone = values(false, i -> value(problem, points[i], Seeds.derive(2, i)));
    double[] together = values(true, i -> value(copy, points[i], Seeds.derive(2, i)));

    assertThat(together).isEqualTo(alone);
    assertThat(Arrays.stream(alone).min().orElseThrow()).isGreaterThan(function.bias());
    assertThat(points).isDeepEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"F4, F2, 0.4", "F17, F16, 0.2"})
  void noiseRaisesTheErrorByItsShareOfAHalfNormal(Cec2005 noisy, Cec2005 exact, double share) {
    double[] x = new double[10];
    double height = value(exact.problem(10), x, SILENCE) - exact.bias();
    ArrayProblem problem = noisy.problem(10);
    double[] draws =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> value(problem, x, Seeds.derive(3, i)) - noisy.bias())
            .map(error -> (error / height - 1) / share)
            .toArray();
    assertThat(Arrays.stream(draws).average().orElseThrow())
        .isCloseTo(Math.sqrt(2 / Math.PI), within(0.02));
    assertThat(Arrays.stream(draws).map(draw -> draw * draw).average().orElseThrow())
        .isCloseTo(1, within(0.04));
  }

  @ParameterizedTest
  @EnumSource(names = {"F24", "F25"})
  void theFourthCompositionIsNoisy(Cec2005 function) {
    ArrayProblem problem = function.problem(10);
    assertThat(value(problem, new double[10], Seeds.derive(4, 0)))
        .isGreaterThan(value(problem, new double[10], SILENCE));
  }

  @Test
  void weierstrassMatchesItsSeriesEvenWhereTheRecurrenceIsLeastStable() {
    var random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double nearHalfTurn = 0.5 / Math.pow(3, i % 7) + Math.pow(10, -12 * random.nextDouble());
      double z = i % 2 == 0 ? nearHalfTurn : 2 * random.nextDouble() - 1;
      double series = 0;
      for (int k = 0; k <= 20; k++) {
        BigDecimal turns = new BigDecimal(z).multiply(BigDecimal.valueOf(3).pow(k));
        double angle = 2 * Math.PI * turns.remainder(BigDecimal.ONE).doubleValue();
        series += (1 - Math.cos(angle)) / (1 << k);
      }
      assertThat(Basic.WEIERSTRASS.at(new double[] {z}, 1)).isCloseTo(series, within(2e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"F7, 0, 600", "F25, 2, 5", "F13, -3, 1"})
  void startsInTheRangeThatTheSuitePrescribes(Cec2005 function, double lower, double upper) {
    assertThat(function.problem(10).initialBounds())
        .allMatch(range -> range.getLowerBound() == lower && range.getUpperBound() == upper);
    assertThat(function.problem(50).createSolution().variables())
        .allMatch(value -> value >= lower && value <= upper);
  }

  @ParameterizedTest
  @EnumSource(names = {"F1", "F2", "F4", "F5", "F6", "F9", "F12", "F13", "F15"})
  void anUnrotatedFunctionTakesAnyDimensionUpToAHundred(Cec2005 function) {
    for (int dimension : new int[] {3, 7, 100}) {
      assertThat(value(function.problem(dimension), minimum(function, dimension), SILENCE))
          .isCloseTo(function.bias(), within(1e-10));
    }
    assertThatThrownBy(() -> function.problem(101))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 2 to 100");
  }

  @Test
  void aDimensionWithoutMatricesIsRefused() {
    assertThatThrownBy(() -> Cec2005.F10.problem(20))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cec2005-f10", "2, 10, 30 and 50", "20");
  }

  private static double[][] checkPoints(Cec2005 function) {
    return Data.parse("testData/test_data_func" + (function.ordinal() + 1) + ".txt");
  }

  /** The organisers' list of minima, with the variables that the suite moves to a bound. */
  private static double[] minimum(Cec2005 function, int n) {
    double[] x = Data.rows("global_optima", function.ordinal(), 1, n)[0];
    for (int i = 1; i <= n; i++) {
      x[i - 1] =
          switch (function) {
            case F5 -> i >= 3 * n / 4 ? 100 : i <= Math.ceil(n / 4.0) ? -100 : x[i - 1];
            case F8 -> i % 2 == 1 ? -32 : x[i - 1];
            case F20 -> i % 2 == 0 ? 5 : x[i - 1];
            default -> x[i - 1];
          };
    }
    return x;
  }

  private static double[] values(boolean parallel, IntToDoubleFunction valueOfPoint) {
    IntStream points = IntStream.range(0, 400);
    return (parallel ? points.parallel() : points).mapToDouble(valueOfPoint).toArray();
  }

  private static double value(ArrayProblem problem, double[] x, long noiseSeed) {
    return problem instanceof NoisyProblem noisy
        ? noisy.evaluate(x, NONE, noiseSeed)
        : problem.evaluate(x, NONE);
  }
}
