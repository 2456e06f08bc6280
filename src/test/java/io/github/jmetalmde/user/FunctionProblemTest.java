package io.github.jmetalmde.user;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.github.jmetalmde.algorithm.LshadeBuilder;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Search;
import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.support.BadInputException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

class FunctionProblemTest {
  @Test
  void canHasTheTextbookShape() {
    FunctionProblem can =
        FunctionProblem.named("can")
            .real("radius", 1, 10)
            .real("height", 1, 20)
            .whole("ribs", 0, 6)
            .minimize(x -> 2 * PI * x[0] * (x[0] + x[1]) + 4 * x[2])
            .atLeast("volume", x -> PI * x[0] * x[0] * x[1], 330)
            .build();
    double radius = Math.cbrt(330 / (2 * PI));

    Result best = solve(can);

    assertThat(best.objective()).isCloseTo(6 * PI * radius * radius, within(1e-6));
    assertThat(best.values()).containsExactly(new double[] {radius, 2 * radius, 0}, within(1e-3));
    assertThat(best.value("volume")).isBetween(330.0, 330.001);
    assertThat(best.feasible()).isTrue();
  }

  @Test
  void resultHasTheUsersNamesUnitsAndSign() {
    Result best = solve(SerializationUtils.clone(everyKind()));

    assertThat(best.objective()).isCloseTo(10, within(1e-9));
    assertThat(best.value("rate")).isCloseTo(1e-4, within(1e-8));
    assertThat(best.toString())
        .startsWith("yield = ")
        .contains("bolts = -3, gauge = 0.3, ", "size = 47, metal = brass, with sum = 44");
    assertThat(best.text("metal")).isEqualTo("brass");
    assertThatThrownBy(() -> best.value("rte")).hasMessageContaining("Did you mean \"rate\"?");
  }

  @ParameterizedTest
  @MethodSource("io.github.jmetalmde.algorithm.TallyTest#names")
  void everyAlgorithmPassesOnlyValuesThatTheVariablesTake(String name) {
    FunctionProblem problem = everyKind();
    SingleObjectiveAlgorithm algorithm =
        Algorithms.named(name)
            .factory()
            .build(problem, Settings.NONE, Stop.afterEvaluations(300), 1);

    algorithm.run();

    Result best = problem.result(algorithm.best());
    assertThat(best.objective()).isEqualTo(yieldAt(best.values()));
  }

  @Test
  void oneCallGivesTheObjectiveAndConstraintsOfEveryKind() {
    // The least sum of squares with a + b + c = 6 is at (2, 2, 2), unless a and b are held away.
    FunctionProblem problem =
        FunctionProblem.named("shares")
            .real("a", 0, 6)
            .real("b", 0, 6)
            .real("c", 0, 6)
            .between("first", 3, 5)
            .atMost("second", x -> x[1], 1)
            .equalTo("total", 6, 1e-6)
            .minimize(
                "squares",
                (x, quantities) -> {
                  quantities[0] = x[0];
                  quantities[2] = x[0] + x[1] + x[2];
                  return x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
                })
            .build();

    assertThat(solve(problem).values()).containsExactly(new double[] {3, 1, 2}, within(1e-4));
    assertThat(ConstraintHandling.isFeasible(problem.evaluate(problem.solutionAt(3, 1, 2))))
        .isTrue();
    for (double[] x : new double[][] {{5.5, 0, 0.5}, {3, 2, 1}, {3, 1, 2.1}, {3, 1, 1.9}}) {
      assertThat(ConstraintHandling.isFeasible(problem.evaluate(problem.solutionAt(x)))).isFalse();
    }
  }

  @Test
  void quantityKeepsDigitsThatItsSlackLosesAndOneLeftOutIsUndefined() {
    FunctionProblemBuilder builder =
        FunctionProblem.named("p").real("x", 0, 1).atMost("stress", x -> 1e-20, 13600);
    FunctionProblem tiny = builder.minimize("f", (x, quantities) -> x[0]).build();
    FunctionProblem forgetful = builder.atMost("forgotten", 1).build();

    assertThat(solve(tiny).value("stress")).isEqualTo(1e-20);
    assertThat(forgetful.result(forgetful.solutionAt(0.5)).feasible()).isFalse();
  }

  @Test
  void stepsAreTheDecimalsThatPeopleWrite() {
    var random = new Random(1);
    for (int i = 0; i < 500; i++) {
      BigDecimal min = BigDecimal.valueOf(random.nextInt(2001) - 1000, random.nextInt(5));
      BigDecimal step = BigDecimal.valueOf(1 + random.nextInt(99), random.nextInt(6));
      int steps = 1 + random.nextInt(50);
      double max = min.add(step.multiply(BigDecimal.valueOf(steps))).doubleValue();

      Variable variable = Variable.Stepped.of("x", min.doubleValue(), max, step.doubleValue());

      assertThat(variable.upper() - variable.lower()).isEqualTo(steps);
      for (int k = 0; k <= steps; k++) {
        double exact = min.add(step.multiply(BigDecimal.valueOf(k))).doubleValue();
        assertThat(variable.value(variable.lower() + k)).isEqualTo(exact);
        assertThat(variable.requireCoordinate(exact)).isEqualTo(variable.lower() + k);
      }
    }
    Variable sevenths = Variable.Stepped.of("x", 0, 5, 5.0 / 7);
    assertThat(sevenths.value(sevenths.upper())).isBetween(5 - 1e-14, 5.0);
  }

  @Test
  void solutionAtTakesValuesAndRefusesThoseThatNoVariableHas() {
    FunctionProblem problem = everyKind();

    DoubleSolution solution = problem.solutionAt(2, 0.9, 0.01, 22, 0);

    assertThat(problem.result(solution).values()).containsExactly(2, 0.9, 0.01, 22, 0);
    assertThatThrownBy(() -> problem.solutionAt(2.5, 0.9, 0.01, 22, 0))
        .hasMessage("bolts cannot be 2.5: it takes -5 to 5, whole.");
    assertThatThrownBy(() -> problem.solutionAt(2, 0.95, 0.01, 22, 0))
        .hasMessageContaining("0.1 to 0.9 in steps of 0.1");
    assertThatThrownBy(() -> problem.solutionAt(2, 0.9, -1, 22, 0)).hasMessageContaining("rate");
    assertThatThrownBy(() -> problem.solutionAt(2, 0.9, 1, 23, 0))
        .hasMessageContaining("one of 10, 22, 47");
    assertThatThrownBy(() -> problem.solutionAt(2)).hasMessageContaining("1 values for 5");
  }

  @Test
  void mistakesAreRefusedByName() {
    Map<String, UnaryOperator<FunctionProblemBuilder>> mistakes =
        Map.of(
            "p, variable y: min is 2, which is above max, 1", p -> p.real("y", 2, 1),
            "max must be a finite number", p -> p.real("y", 0, Double.NaN),
            "above 0", p -> p.logarithmic("y", 0, 1),
            "leaves only one value", p -> p.stepped("y", 0, 1, 2),
            "has a twice", p -> p.listed("y", "a", "a"),
            "are called \"x\"", p -> p.atMost("x", x -> 0, 1),
            "nothing computes flow", p -> p.atMost("flow", 1),
            "p, constraint flow: tolerance must be", p -> p.equalTo("flow", x -> 0, 1, 0),
            "Make it an equality", p -> p.between("flow", x -> 0, 1, 1),
            "already has an objective", p -> p.maximize(x -> 0));

    mistakes.forEach(
        (message, mistake) ->
            assertThatThrownBy(
                    () ->
                        mistake
                            .apply(FunctionProblem.named("p").real("x", 0, 1).minimize(x -> 0))
                            .build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void runningAllocatesUnderOneByteForEachEvaluation() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Search search =
        new MdeBuilder(everyKind(), Scheme.DE)
            .setStop(Stop.afterEvaluations(20_000))
            .build()
            .start();
    search.step();
    search.step();
    long before = threads.getCurrentThreadAllocatedBytes();

    boolean going = true;
    while (going) {
      going = search.step();
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
  }

  private static FunctionProblem everyKind() {
    return FunctionProblem.named("mix")
        .whole("bolts", -5, 5)
        .stepped("gauge", 0.1, 0.95, 0.1)
        .logarithmic("rate", 1e-8, 1)
        .listed("size", 47, 10, 22)
        .listed("metal", "steel", "brass", "tin")
        .maximize("yield", FunctionProblemTest::yieldAt)
        .atMost("sum", x -> x[0] + x[3], 100)
        .build();
  }

  /** 10 at (−3, 0.3, 1e-4, 47, brass). It throws for a value that its variable does not take. */
  private static double yieldAt(double[] x) {
    boolean taken =
        x[0] == Math.rint(x[0])
            && x[1] == Math.rint(10 * x[1]) / 10
            && (x[2] >= 1e-8 && x[2] <= 1)
            && (x[3] == 10 || x[3] == 22 || x[3] == 47)
            && (x[4] == 0 || x[4] == 1 || x[4] == 2);
    if (!taken) {
      throw new IllegalArgumentException(List.of(x[0], x[1], x[2], x[3], x[4]).toString());
    }
    double miss = Math.abs(x[0] + 3) + Math.abs(x[1] - 0.3) + (47 - x[3]) + Math.abs(x[4] - 1);
    return 10 - miss - Math.pow(Math.log10(x[2]) + 4, 2);
  }

  private static Result solve(FunctionProblem problem) {
    var algorithm = new LshadeBuilder(problem).setSeed(1).build();
    algorithm.run();
    return problem.result(algorithm.best());
  }
}
