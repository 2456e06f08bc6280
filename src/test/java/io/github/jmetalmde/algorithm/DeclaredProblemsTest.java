package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Whole variables and equalities, under algorithms that know nothing of them. */
class DeclaredProblemsTest {
  /** The nearest point to (2.3, 1) with a whole x and x + y = 5 ± 0.1 is (3, 1.9). */
  private static final class Mixed extends ArrayProblem {
    Mixed(boolean constrained) {
      super(
          "mixed", List.of(Bounds.create(-0.7, 6.5), Bounds.create(0.0, 5.0)), constrained ? 1 : 0);
      declareWholeVariables(0);
      if (constrained) {
        declareEquality(0, 0.1);
      }
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      assertThat(x[0]).isIn(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
      if (constraints.length > 0) {
        constraints[0] = x[0] + x[1] - 5;
      }
      return Math.pow(x[0] - 2.3, 2) + Math.pow(x[1] - 1, 2);
    }
  }

  static Stream<String> all() {
    return Algorithms.all().stream().map(AlgorithmEntry::name);
  }

  static Stream<String> own() {
    return Algorithms.own().stream().map(AlgorithmEntry::name);
  }

  @ParameterizedTest
  @MethodSource("all")
  void wholeVariableIsGivenAndReportedWhole(String name) {
    assertThat(Solutions.variables(best(name, new Mixed(false), 3000)))
        .startsWith(2)
        .containsExactly(new double[] {2, 1}, within(1e-2));
  }

  @ParameterizedTest
  @MethodSource("own")
  void equalityHoldsWithinItsTolerance(String name) {
    DoubleSolution best = best(name, new Mixed(true), 8000);

    assertThat(Solutions.variables(best)).containsExactly(new double[] {3, 1.9}, within(1e-2));
    assertThat(best.constraints()[0]).isBetween(0.0, 1e-2);
  }

  @Test
  void jmetalSeesWholeValuesAndTheSlackOfAnEquality() {
    var problem = new Mixed(true);
    DoubleSolution solution = problem.createSolution();
    Solutions.setVariables(solution, new double[] {2.6, 2.5});

    problem.evaluate(solution);

    assertThat(solution.variables()).containsExactly(3.0, 2.5);
    assertThat(solution.constraints()[0]).isCloseTo(-0.4, within(1e-15));
    assertThat(ConstraintHandling.isFeasible(solution)).isFalse();
  }

  @Test
  void jmetalsOwnDeReportsWholeValues() {
    var algorithm = new DifferentialEvolutionBuilder(new Mixed(false)).setMaxEvaluations(3000);

    DoubleSolution best =
        RunRandom.seeded(
            1,
            () -> {
              var built = algorithm.build();
              built.run();
              return built.result();
            });

    assertThat(Solutions.variables(best)).containsExactly(new double[] {2, 1}, within(1e-2));
  }

  @Test
  void evaluatorChangesNothing() {
    for (DeBuilder<?> builder :
        List.of(new AutoMdeBuilder(new Mixed(true)), new JsoBuilder(new Mixed(true)))) {
      DeAlgorithm direct = builder.setSeed(1).setStop(Stop.afterEvaluations(3000)).build();
      DeAlgorithm batched =
          builder.setSolutionListEvaluator(new SequentialSolutionListEvaluator<>()).build();

      direct.run();
      batched.run();

      assertThat(batched.population().stream().map(DoubleSolution::variables))
          .containsExactlyElementsOf(
              direct.population().stream().map(DoubleSolution::variables).toList());
    }
  }

  @Test
  void impossibleDeclarationsAreRefused() {
    assertRefused(problem -> problem.whole(1), "at index 1 has the bounds [0.2, 0.8]");
    assertRefused(problem -> problem.whole(2), "must be from 0 to 1, but got 2");
    assertRefused(problem -> problem.equal(1, 0.1), "number 1 cannot be an equality");
    assertRefused(problem -> problem.equal(0, 0), "tolerance must be a finite number above 0");
  }

  private static void assertRefused(Consumer<Blank> declare, String reason) {
    assertThatThrownBy(() -> declare.accept(new Blank()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private static final class Blank extends ArrayProblem {
    Blank() {
      super("blank", box(2, 0.2, 0.8), 1);
    }

    void whole(int variable) {
      declareWholeVariables(variable);
    }

    void equal(int constraint, double tolerance) {
      declareEquality(constraint, tolerance);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      return 0;
    }
  }

  private static DoubleSolution best(String name, ArrayProblem problem, int evaluations) {
    SingleObjectiveAlgorithm algorithm =
        Algorithms.named(name)
            .factory()
            .build(problem, Settings.NONE, Stop.afterEvaluations(evaluations), 1);
    algorithm.run();
    return algorithm.best();
  }
}
