package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.problem;
import static io.github.jmetalmde.moea.ProblemsByNameTest.evaluated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.moea.Moea.Line;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ZDT.ZDT1;

class MdeOperatorTest {
  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  /** With x(r1) = 3, x(r2) = 5 and the target, at 0, the best: the mean of |L| is the scale. */
  @ParameterizedTest
  @CsvSource({"mde1, 3, 2", "mde2, 0, 2", "mde5, 3, 5"})
  void mutantsSpreadRoundTheBaseAsTableOneSays(String name, double base, double distance) {
    Problem problem = problem("mde-griewank_1");
    var operator = operator(name, problem, "mde.scale=0.1");
    Solution[] parents = {evaluated(problem, 0), evaluated(problem, 5), evaluated(problem, 3)};
    double meanStep =
        DoubleStream.generate(() -> RealVariable.getReal(operator.evolve(parents)[0])[0])
            .limit(2500)
            .map(x -> Math.abs(x - base) / distance)
            .average()
            .orElseThrow();
    assertThat(meanStep).isCloseTo(0.1, within(4 * 0.1 / Math.sqrt(2500)));
    assertThat(RealVariable.getReal(parents[0])).containsExactly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mde1", "mde2", "mde3", "mde4", "mde5"})
  void moeasOwnDeMaximisesWithItAndCountsTruly(String name) {
    var problem = new Line(0, s -> s.setObjective(0, new Maximize()), x -> -Math.abs(x - 1));
    var host = new DifferentialEvolution(problem);
    host.setInitialPopulationSize(20);
    host.setVariation(operator(name, problem).setHost(host));
    assertThat(Moea.solve(host, 2000).getObjectiveValue(0)).isBetween(-1e-4, 0.0);
    assertThat(host.getNumberOfEvaluations()).isEqualTo(problem.calls);
  }

  @ParameterizedTest
  @CsvSource({"GDE3, mde1", "NSGAII, mde4", "MOEAD, mde1+pm"})
  void multiObjectiveAlgorithmsTakeItByProperty(String name, String operator) {
    Problem problem = new ZDT1(5);
    Algorithm algorithm =
        algorithm(name, problem, "operator=" + operator, "populationSize=30", "mde.bounds=clamp");
    algorithm.run(3000);
    var volume = new Hypervolume(problem, ProblemFactory.getInstance().getReferenceSet("ZDT1"));
    assertThat(volume.evaluate(algorithm.getResult())).isBetween(0.9 * 2 / 3, 2.0 / 3);
  }

  @Test
  void moeasDeIgnoresThePropertyAndGde3AndMsopsTakeNoCompound() {
    var de = (DifferentialEvolution) algorithm("DE", problem("Sphere"), "operator=mde1");
    assertThat(de.getVariation()).isNotInstanceOf(MdeOperator.class);
    for (String name : new String[] {"GDE3", "MSOPS"}) {
      var host = (AbstractEvolutionaryAlgorithm) algorithm(name, new ZDT1(5), "operator=mde1");
      assertThat(host.getVariation()).isInstanceOf(MdeOperator.class);
      assertThatThrownBy(() -> algorithm(name, new ZDT1(5), "operator=mde1+pm"))
          .isInstanceOf(ProviderException.class);
    }
  }

  @Test
  void settersAndPropertiesChangeTheSameSettings() {
    MdeOperator operator = operator("mde4", problem("Sphere"), "mde.f=0.4", "mde.p_mde=0.6");
    operator.setCrossoverRate(0.8);
    operator.applyConfiguration(Moea.properties("mde.scale=3"));
    assertThat(operator.getConfiguration())
        .isEqualTo(
            Moea.properties(
                "de.crossoverRate=0.8",
                "de.stepSize=0.4",
                "mde.p_mde=0.6",
                "mde.scale=3.0",
                "mde.laplace=per-mutant",
                "mde.crossover=binomial",
                "mde.bounds=redraw"));
  }

  @Test
  void whatCannotWorkIsRefusedWithTheReason() {
    for (String name : new String[] {"mde2", "mde3", "mde5"}) {
      assertThatThrownBy(() -> operator(name, problem("ZDT1")))
          .hasMessageContaining(name + " needs a single best");
    }
    assertThatThrownBy(() -> operator("mde1", problem("ZDT5")))
        .hasMessageContaining("is a BinaryVariable");
    assertThatThrownBy(() -> algorithm("GA", problem("Sphere"), "operator=mde3").run(200))
        .hasMessageContaining("Call setHost");
  }

  private static MdeOperator operator(String name, Problem problem, String... settings) {
    return (MdeOperator)
        OperatorFactory.getInstance().getVariation(name, Moea.properties(settings), problem);
  }
}
