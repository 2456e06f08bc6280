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
