package io.github.jmetalmde.docr.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Coordination.Status;
import io.github.jmetalmde.problem.Feasibility;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class SolverPropertiesTest {
  private final ExactSolver solver = new ExactSolver(1);

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void solverEqualsBruteForceOnDiscreteSettings(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 5) int relays) {
    RelayCase relayCase = RandomCases.discrete(seed, relays);
    double optimum = new BruteForce(relayCase).optimum();

    Coordination result = solver.solve(relayCase);

    Statistics.collect(result.status());
    Statistics.coverage(
        share -> {
          share.check(Status.OPTIMAL).percentage(percent -> percent > 30);
          share.check(Status.INFEASIBLE).percentage(percent -> percent > 10);
        });
    if (Double.isFinite(optimum)) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).isCloseTo(optimum, within(1e-9));
      assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
    } else {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void largestCtiIsMetAndAMicrosecondMoreIsNot(@ForAll int seed) {
    RelayCase relayCase = RandomCases.discrete(seed, 3).withCti(9);
    if (Double.isFinite(new BruteForce(relayCase).optimum())) {
      return;
    }
    Infeasibility why = solver.explain(relayCase);

    assertThat(why.chain()).isNotEmpty().noneMatch(sentence -> sentence.contains(" 0 s to clear"));
    assertThat(why.maxCtiIsProved()).isTrue();
    // Some pairs have a CTI of 0.1 of their own, which withCti does not lower.
    double most = why.maxCti().orElse(0);
    if (most >= 0.1) {
      assertThat(new BruteForce(relayCase.withCti(most)).optimum()).isFinite();
      assertThat(new BruteForce(relayCase.withCti(most + 1e-6)).optimum()).isInfinite();
    }
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void noFeasiblePointLiesBelowTheBound(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 6) int relays) {
    RelayCase relayCase = RandomCases.mixed(seed, relays);
    Coordination result = solver.solve(relayCase);
    var problem = new RelayProblem(relayCase);

    assertThat(climb(problem, new Random(seed), 1000)).isGreaterThanOrEqualTo(result.lowerBound());
    assertThat(result.status()).isNotEqualTo(Status.UNDECIDED);
    if (!result.settings().isEmpty()) {
      assertThat(result.gap()).isBetween(0.0, 1e-3);
      assertThat(Assessment.of(relayCase, result.settings()).violations()).isEmpty();
      assertThat(new BruteForce(relayCase).objective(result.settings()))
          .isCloseTo(result.objective(), within(1e-8));
    }
  }

  @Property(tries = 600, seed = "4", shrinking = ShrinkingMode.OFF)
  void repairIsIdempotentAndAgreesWithTheCheckAndTheDefinition(
      @ForAll int seed, @ForAll boolean discrete, @ForAll RepairMode mode) {
    RelayCase relayCase = discrete ? RandomCases.discrete(seed, 3) : RandomCases.mixed(seed, 5);
    var problem = new RelayProblem(relayCase, mode);
    double[] constraints = new double[problem.numberOfConstraints()];
    double[] x = RelayProblemTest.randomPoint(problem, new Random(seed));

    double objective = problem.evaluate(x, constraints);
    double[] again = x.clone();

    assertThat(problem.evaluate(again, constraints)).isEqualTo(objective);
    assertThat(again).isEqualTo(x);
    double violation = Feasibility.violation(objective, constraints);
    assertThat(violation).isFinite();
    List<Setting> settings = problem.settings(Arrays.stream(x).boxed().toList());
    assertThat(Assessment.of(relayCase, settings).isFeasible()).isEqualTo(violation == 0);
    assertThat(Double.isFinite(new BruteForce(relayCase).objective(settings)))
        .isEqualTo(violation == 0);
  }

  /** The best feasible value that a random search with shrinking steps reaches. */
  static double climb(RelayProblem problem, Random random, int trials) {
    double[] constraints = new double[problem.numberOfConstraints()];
    double[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < trials; trial++) {
      double[] x = RelayProblemTest.randomPoint(problem, random);
      double step = Math.pow(10, -3 * random.nextDouble());
      for (int j = 0; trial > trials / 5 && j < best.length; j++) {
        x[j] = random.nextInt(3) == 0 ? best[j] + step * (x[j] - best[j]) : best[j];
      }
      double objective = problem.evaluate(x, constraints);
      if (objective < least && Feasibility.violation(objective, constraints) == 0) {
        least = objective;
        best = x;
      }
    }
    return least;
  }
}
