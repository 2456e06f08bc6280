package io.github.jmetalmde.docr.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.problem.Feasibility;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.GeneticAlgorithmBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class RelayProblemTest {
  // From a fixed-point iteration in 30-digit decimal arithmetic.
  private static final double THREE_BUS = 4.780650704744896;
  private static final double FOUR_BUS = 3.669371441821453;

  static double[] randomPoint(RelayProblem problem, Random random) {
    return problem.variableBounds().stream()
        .mapToDouble(
            b -> b.getLowerBound() + random.nextDouble() * (b.getUpperBound() - b.getLowerBound()))
        .toArray();
  }

  @Test
  void paperModelsKnowTheirOptimaFromBelow() {
    assertThat(new ThreeBusProblem().optimum().orElseThrow())
        .isBetween(THREE_BUS - 1e-9, THREE_BUS);
    assertThat(new FourBusProblem().optimum().orElseThrow()).isBetween(FOUR_BUS - 1e-9, FOUR_BUS);
  }

  @Test
  void paperModelsHaveThePapersSizes() {
    assertThat(new ThreeBusProblem().numberOfVariables()).isEqualTo(12);
    assertThat(new ThreeBusProblem().numberOfConstraints()).isEqualTo(8 + 2 * 12);
    assertThat(new FourBusProblem().numberOfVariables()).isEqualTo(16);
    assertThat(new FourBusProblem().numberOfConstraints()).isEqualTo(9 + 2 * 16);
  }

  @Test
  void tighteningTheBestPlugsGivesTheOptimumAndWritesTheDialsBack() {
    var problem = new ThreeBusProblem();
    double[] x = {1, 1, 1, 1, 1, 1, 1.25, 1.5, 1.25, 1.5, 1.5, 1.5};
    double[] constraints = new double[problem.numberOfConstraints()];

    double objective = problem.evaluate(x, constraints);

    assertThat(objective).isCloseTo(THREE_BUS, within(1e-11));
    assertThat(Feasibility.violation(objective, constraints)).isZero();
    assertThat(x[0]).isEqualTo(0.05);
  }

  @Test
  void raiseKeepsADialThatIsHighEnoughAndNoneKeepsAll() {
    double[] start = {0.06, 0.05, 0.05, 0.05, 0.05, 0.05, 1.25, 1.5, 1.25, 1.5, 1.5, 1.5};
    double[] constraints = new double[32];
    double[] raised = start.clone();
    double[] untouched = start.clone();

    double objective = new ThreeBusProblem(RepairMode.RAISE).evaluate(raised, constraints);
    assertThat(Feasibility.violation(objective, constraints)).isZero();
    assertThat(raised[0]).isEqualTo(0.06);

    objective = new ThreeBusProblem(RepairMode.NONE).evaluate(untouched, constraints);
    assertThat(Feasibility.violation(objective, constraints)).isPositive();
    assertThat(untouched).isEqualTo(start);
  }

  @ParameterizedTest
  @EnumSource(RepairMode.class)
  void threadsAndSerializedCopiesAgree(RepairMode mode) {
    var problem = new FourBusProblem(mode);
    List<Double> alone = IntStream.range(0, 2000).mapToObj(seed -> value(problem, seed)).toList();
    RelayProblem copy = SerializationUtils.roundtrip(problem);

    assertThat(IntStream.range(0, 2000).parallel().mapToObj(seed -> value(copy, seed)).toList())
        .isEqualTo(alone);
  }

  @Test
  void repairOperatorLeadsJmetalsGeneticAlgorithmToTheOptimum() {
    JMetalRandom.getInstance().setSeed(1);
    var problem = new ThreeBusProblem(RepairMode.NONE);
    var repair = new RelayRepair(problem, RepairMode.TIGHTEN, new PolynomialMutation(0.1, 20));
    var algorithm =
        new GeneticAlgorithmBuilder<>(problem, new SBXCrossover(0.9, 20), repair)
            .setPopulationSize(50)
            .setMaxEvaluations(10_000)
            .build();

    algorithm.run();

    DoubleSolution best = algorithm.result();
    assertThat(Feasibility.violation(best)).isZero();
    assertThat(best.objectives()[0]).isBetween(THREE_BUS - 1e-9, THREE_BUS + 1e-2);
  }

  private static double value(RelayProblem problem, int seed) {
    double[] x = randomPoint(problem, new Random(seed));
    return problem.evaluate(x, new double[problem.numberOfConstraints()]);
  }
}
