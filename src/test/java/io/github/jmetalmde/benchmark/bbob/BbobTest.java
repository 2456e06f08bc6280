package io.github.jmetalmde.benchmark.bbob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.benchmark.Elementary;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BbobTest {
  private static final double[] NONE = {};

  /** The fine ripples of F16, F19 and F23 magnify rounding to 2e-10. The others agree to 2e-12. */
  @Test
  void agreesWithCocoOnEveryFunctionInstanceAndDimension() throws IOException {
    List<double[]> points = rows("bbob-points.csv", 0);
    List<double[]> rows = rows("bbob-coco-values.csv", 1);
    assertThat(rows).hasSize(24 * 15 * 6);
    for (double[] row : rows) {
      ArrayProblem problem = problem(row, (int) row[2]);
      for (int k = 0; k < points.size(); k++) {
        double value = problem.evaluate(Arrays.copyOf(points.get(k), (int) row[2]), NONE);
        assertThat(value + row[3])
            .as("f%.0f, instance %.0f, %.0f variables, point %d", row[0], row[1], row[2], k + 1)
            .isCloseTo(row[4 + k], within(1e-9 * Math.max(1, value)));
      }
    }
  }

  /** These points have ten digits, which F19's ripples magnify; COCO itself is 2.9e-5 off there. */
  @ParameterizedTest
  @ValueSource(ints = {5, 20})
  void agreesWithIohExperimenter(int n) throws IOException {
    Map<List<Double>, Double> optima = new HashMap<>();
    rows("bbob-coco-values.csv", 1).forEach(row -> optima.put(List.of(row[0], row[1]), row[3]));
    List<double[]> rows = rows("bbob-ioh-" + n + "d.txt", 0);
    assertThat(rows).hasSize(720);
    for (double[] row : rows) {
      double value = problem(row, n).evaluate(Arrays.copyOfRange(row, 2, 2 + n), NONE);
      double expected = row[2 + n];
      assertThat(value + optima.getOrDefault(List.of(row[0], row[1]), Double.NaN))
          .as("f%.0f, instance %.0f", row[0], row[1])
          .isCloseTo(expected, within((row[0] == 19 ? 3e-5 : 1e-6) * Math.abs(expected)));
    }
  }

  @Test
  void firstSphereHasCocosValueAtTheOrigin() {
    assertThat(Bbob.F1.problem(2, 1).evaluate(new double[2], NONE))
        .isCloseTo(80.88209408 - 79.48, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"F1", "F2", "F3", "F6", "F7", "F10", "F11", "F13", "F14", "F15", "F23"})
  void isZeroAtItsShift(Bbob function) {
    int number = Arrays.asList(Bbob.values()).indexOf(function) + 1;
    double[] minimum = new Instance(number + 10_000L * 77, 7).minimum();
    assertThat(function.problem(7, 77).evaluate(minimum, NONE)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void threadsShareAnyInstanceAndLeaveThePointAlone(Bbob function) {
    ArrayProblem problem = function.problem(6, Integer.MAX_VALUE);
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> points =
        Stream.generate(() -> random.doubles(6, -5, 5).toArray()).limit(300).toList();
    double[] alone = points.stream().mapToDouble(x -> problem.evaluate(x, NONE)).toArray();
    assertThat(Arrays.stream(alone)).allMatch(value -> value > 0 && Double.isFinite(value));
    assertThat(points.parallelStream().mapToDouble(x -> problem.evaluate(x, NONE)).toArray())
        .containsExactly(alone);
  }

  @Test
  void logarithmAgreesWithTheJdk() {
    new SplittableRandom(1)
        .doubles(2_000, -9, 9)
        .map(x -> Math.exp(x * x * x))
        .forEach(
            x ->
                assertThat(Elementary.log(x))
                    .isCloseTo(Math.log(x), within(4 * Math.ulp(Math.log(x)))));
  }

  @Test
  void refusesWhatTheSuiteDoesNotDefine() {
    assertThatThrownBy(() -> Bbob.F10.problem(1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessage("The dimension of bbob-f10 must be from 2 to 1000, but got 1.");
    assertThatThrownBy(() -> Bbob.F1.problem(2, 0))
        .hasMessage("The instance of bbob-f1 must be at least 1, but got 0.");
  }

  private static ArrayProblem problem(double[] row, int n) {
    return Bbob.values()[(int) row[0] - 1].problem(n, (int) row[1]);
  }

  private static List<double[]> rows(String file, int headings) throws IOException {
    return Files.readAllLines(Needs.checkValues(file)).stream()
        .skip(headings)
        .filter(line -> !line.isBlank())
        .map(line -> Arrays.stream(line.split("[, ]+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
