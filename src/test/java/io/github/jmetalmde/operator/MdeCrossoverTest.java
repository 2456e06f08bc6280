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
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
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

  @ParameterizedTest
  @CsvSource({"DE, RAND_1_BIN", "RAND_2, RAND_2_BIN", "BEST_1, BEST_1_BIN", "BEST_2, BEST_2_BIN"})
  void theChildIsThatOfJmetalsOperatorFromTheSameParents(Scheme scheme, DE_VARIANT variant) {
    var theirs = new DifferentialEvolutionCrossover(1, 0.5, variant);
    var ours = new MdeCrossover(Strategy.of(scheme).withCr(1).withF(0.5));
    List<DoubleSolution> members = Stream.generate(new Sphere(1)::createSolution).limit(7).toList();
    for (int i = 0; i < members.size(); i++) {
      members.get(i).variables().set(0, Math.scalb(1.0, -i));
    }
    for (DifferentialEvolutionCrossover operator : List.of(theirs, ours)) {
      operator.setCurrentSolution(members.get(5));
      operator.setBestSolution(members.get(6));
    }

    for (int count = theirs.numberOfRequiredParents(); count <= 5; count++) {
      List<DoubleSolution> parents = members.subList(0, count);
      assertThat(ours.execute(parents).get(0).variables())
          .isEqualTo(theirs.execute(parents).get(0).variables());
    }
  }

  /** The objectives are those that release 0.1.0 gave. */
  @ParameterizedTest
  @CsvSource({
    "DE, 0.24058183498360788",
    "RAND_2, 0.14623845923947418",
    "MDE1, 0.11265395461419632",
    "MDE5, 0.0873988931398276"
  })
  void seededRunsWithItsOwnSelectionStayAsReleased(Scheme scheme, double objective) {
    var crossover = new MdeCrossover(scheme, 0.2);
    var algorithm =
        new DifferentialEvolutionBuilder(new Sphere(4))
            .setCrossover(crossover)
            .setSelection(crossover.selection())
            .setPopulationSize(10)
            .setMaxEvaluations(200)
            .build();

    assertThat(seeded(algorithm).objectives()[0]).isEqualTo(objective);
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
