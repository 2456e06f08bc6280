package io.github.jmetalmde.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.problem.RunRandom;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3Builder;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.SteadyStateGeneticAlgorithm;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The operator inside jMetal's own algorithms. */
class MdeCrossoverTest {
  @ParameterizedTest
  @EnumSource
  void everySchemeSolvesTheSphereInJmetalsDe(Scheme scheme) {
    var problem = new Sphere(4);
    var crossover = new MdeCrossover(scheme, 0.2).setProblem(problem);
    var algorithm =
        new DifferentialEvolutionBuilder(problem)
            .setCrossover(crossover)
            .setSelection(crossover.selection())
            .setPopulationSize(20)
            .setMaxEvaluations(4000)
            .build();

    assertThat(seeded(algorithm).objectives()[0]).isLessThan(1e-6);
    assertThat(crossover.evaluations()).isEqualTo(scheme == Scheme.MDE3 ? 2 * 3980 : 0);
  }

  @Test
  void twoParentSchemeServesAGeneticAlgorithm() {
    var algorithm =
        new SteadyStateGeneticAlgorithm<DoubleSolution>(
            new Sphere(4),
            4000,
            40,
            new MdeCrossover(Scheme.MDE1, 0.2),
            new NullMutation<>(),
            new BinaryTournamentSelection<>());

    assertThat(seeded(algorithm).objectives()[0]).isLessThan(1e-2);
  }

  @Test
  void gde3ReachesTheFrontOfZdt1() {
    var algorithm =
        new GDE3Builder(new ZDT1(5))
            .setCrossover(new MdeCrossover(Scheme.MDE4, 0.2))
            .setPopulationSize(20)
            .setMaxEvaluations(6000)
            .build();

    assertThat(seeded(algorithm))
        .filteredOn(point -> point.objectives()[1] < 1.01 - Math.sqrt(point.objectives()[0]))
        .hasSizeGreaterThan(15);
  }

  @Test
  void parentsAreLeftUnchanged() {
    List<DoubleSolution> parents = Stream.generate(new Sphere(3)::createSolution).limit(2).toList();
    String before = parents.toString();

    List<DoubleSolution> children = new MdeCrossover(Scheme.MDE1, 1).execute(parents);

    assertThat(parents).hasToString(before).doesNotContainAnyElementsOf(children);
  }

  @ParameterizedTest
  @CsvSource({"RAND_2, needs 5 parents", "MDE5, needs the best member", "MDE3, setProblem"})
  void missingInputIsNamedWithItsMend(Scheme scheme, String message) {
    List<DoubleSolution> parents = Stream.generate(new Sphere(3)::createSolution).limit(3).toList();

    assertThatThrownBy(() -> new MdeCrossover(scheme, 0.2).execute(parents))
        .hasMessageContaining(message);
  }

  @Test
  void selectionRefusesWhatWouldHangOrHasNoBest() {
    List<DoubleSolution> three = Stream.generate(new ZDT1()::createSolution).limit(3).toList();

    assertThatThrownBy(() -> new MdeCrossover(Scheme.DE, 0.2).selection().execute(three))
        .hasMessage("DE needs a population of at least 4, but got 3.");
    assertThatThrownBy(() -> new MdeCrossover(Scheme.MDE5, 0.2).selection().execute(three))
        .hasMessageContaining("single best");
  }

  private static <R> R seeded(Algorithm<R> algorithm) {
    return RunRandom.seeded(
        1,
        () -> {
          algorithm.run();
          return algorithm.result();
        });
  }
}
