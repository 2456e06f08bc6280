package io.github.jmetalmde.benchmark.cec2006;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class Cec2006Test {
  /** One point as the organisers' program evaluates it. */
  private record Check(boolean best, double[] x, double f, double[] g, double[] h) {}

  @ParameterizedTest
  @EnumSource
  void agreesWithTheOrganisersProgram(Cec2006 name) throws IOException {
    ArrayProblem problem = name.problem();
    List<Check> checks = checks(name);
    assertThat(checks).hasSize(11);
    for (Check check : checks) {
      double[] expected =
          DoubleStream.concat(Arrays.stream(check.g).map(g -> -g), Arrays.stream(check.h))
              .toArray();
      double[] constraints = new double[problem.numberOfConstraints()];
      assertThat(check.x).hasSize(problem.numberOfVariables());
      assertThat(constraints).hasSameSizeAs(expected);
      assertClose(problem.evaluate(check.x, constraints), check.f);
      for (int i = 0; i < expected.length; i++) {
        assertClose(constraints[i], expected[i]);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "G20")
  void bestKnownPointIsFeasibleForJmetalAndHasTheOptimum(Cec2006 name) throws IOException {
    ArrayProblem problem = name.problem();
    Check best = checks(name).stream().filter(Check::best).findFirst().orElseThrow();
    DoubleSolution solution = problem.createSolution();
    for (int i = 0; i < best.x.length; i++) {
      assertThat(best.x[i])
          .isBetween(solution.getBounds(i).getLowerBound(), solution.getBounds(i).getUpperBound());
      solution.variables().set(i, best.x[i]);
    }
    problem.evaluate(solution);
    assertThat(Arrays.stream(solution.constraints())).allMatch(value -> value > -1e-9);
    assertClose(problem.optimum().orElseThrow(), best.f);
  }

  @Test
  void anEqualityHoldsWithinOneTenThousandthOnEitherSide() {
    ArrayProblem parabola = Cec2006.G11.problem();
    for (double offset : new double[] {-1.1e-4, -0.9e-4, 0.9e-4, 1.1e-4}) {
      DoubleSolution solution = parabola.createSolution();
      solution.variables().set(0, 0.5);
      solution.variables().set(1, 0.25 + offset);
      assertThat(parabola.evaluate(solution).constraints()[0] >= 0)
          .isEqualTo(Math.abs(offset) < 1e-4);
    }
  }

  @Test
  void problemWithNoKnownFeasiblePointClaimsNoOptimum() {
    assertThat(Cec2006.G20.problem().optimum()).isEmpty();
  }

  /** With x8 = 130 and x9 = 170, the equalities decide all other variables. */
  @Test
  void bestKnownValueOfG22CanBeBeaten() {
    double[] logs = DoubleStream.of(200, 170, 270, 230, 160).map(Math::log).toArray();
    double[] gaps = {30 / (logs[0] - logs[1]), 40 / (logs[2] - logs[3]), 60 / (logs[4] - 4.60517)};
    double[] areas = {3e6 / (120 * gaps[0]), 4e6 / (80 * gaps[1]), 3.3e7 / (40 * gaps[2])};
    double[] cost = {Arrays.stream(areas).map(area -> Math.pow(area, 0.6)).sum() + 1e-9};
    double[] x =
        Stream.of(
                cost,
                areas,
                new double[] {3e6, 4e6, 3.3e7, 130, 170, 300, 400, 330},
                gaps,
                new double[] {270, 160},
                logs)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] constraints = new double[20];

    assertThat(Cec2006.G22.problem().evaluate(x, constraints)).isCloseTo(236.370313, within(1e-6));
    assertThat(constraints[0]).isPositive();
    assertThat(Arrays.stream(constraints)).allMatch(value -> Math.abs(value) < 1e-7);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 + 1e-11 * Math.abs(expected)));
  }

  private static List<Check> checks(Cec2006 name) throws IOException {
    return Files.readAllLines(Needs.checkValues("cec2006-points.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> name.name().equalsIgnoreCase(cells[0]))
        .map(
            cells ->
                new Check(
                    cells[1].equals("best"),
                    numbers(cells[2]),
                    Double.parseDouble(cells[3]),
                    numbers(cells[4]),
                    numbers(cells[5])))
        .toList();
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
