package io.github.jmetalmde.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.multiobjective.MOEADDEBuilder;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.PairwiseReplacement;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.SolutionListUtils;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.sequencegenerator.impl.IntegerPermutationGenerator;

class MdeVariationTest {
  private static final int SIZE = 20;

  @BeforeEach
  void seed() {
    JMetalRandom.getInstance().setSeed(1);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everySchemeFindsTheConstrainedMinimumAndCountsTruly(Scheme scheme) {
    var problem = new AtLeastOne();
    var algorithm = assemble(problem, scheme, Stop.spreadBelow(1e-6));
    algorithm.run();
    DoubleSolution best = Collections.min(algorithm.result(), new FeasibleFirst());
    assertThat(best.objectives()[0]).isBetween(1.0, 1 + 1e-5);
    assertThat(algorithm.numberOfEvaluations()).isEqualTo(problem.calls);
  }

  @Test
  void generationsAreCountedAfreshInEachRun() {
    var algorithm = assemble(new Sphere(3), Scheme.MDE1, Stop.afterGenerations(4));
    for (int run = 0; run < 2; run++) {
      algorithm.run();
      assertThat(algorithm.numberOfEvaluations()).isEqualTo(5 * SIZE);
    }
  }

  @Test
  void targetErrorEndsTheRun() {
    var algorithm = assemble(new Sphere(3), Scheme.MDE5, Stop.errorAtMost(1e-3));
    algorithm.run();
    assertThat(Collections.min(algorithm.result(), new FeasibleFirst()).objectives()[0])
        .isBetween(1e-9, 1e-3);
  }

  @Test
  void eachMemberIsTheTargetOfItsOwnTrial() {
    var problem = new Sphere(8);
    var variation = new MdeVariation(problem, Strategy.of(Scheme.MDE1).withCr(0), SIZE);
    List<DoubleSolution> population = population(problem, SIZE);
    List<DoubleSolution> pool = variation.selection().select(population);
    List<DoubleSolution> trials = variation.variate(population, pool);
    assertThat(pool).hasSize(variation.getMatingPoolSize());
    for (int i = 0; i < SIZE; i++) {
      assertThat(pool.subList(3 * i, 3 * i + 3)).doesNotHaveDuplicates();
      List<Double> target = population.get(i).variables();
      assertThat(trials.get(i).variables()).filteredOn(target::contains).hasSize(7);
    }
  }

  @Test
  void aTargetThatMustBeADonorTooIsTheBaseAsInJmetalsMoead() {
    var problem = new Sphere(1);
    List<DoubleSolution> pool = population(problem, 3);
    for (int i = 0; i < 3; i++) {
      pool.get(i).variables().set(0, 1.0 + i);
    }
    var variation = new MdeVariation(problem, Strategy.of(Scheme.DE).withF(0.5), 1);
    assertThat(variation.variate(pool, pool).get(0).variables()).containsExactly(3 + 0.5 * (1 - 2));
  }

  @Test
  void steadyStateTargetsGoRoundThePopulation() {
    var problem = new Sphere(2);
    var selection = new MdeVariation(problem, Strategy.of(Scheme.MDE1), 1).selection();
    List<DoubleSolution> population = population(problem, 3);
    assertThat(Stream.generate(() -> selection.select(population).get(2)).limit(4))
        .extracting(population::indexOf)
        .containsExactly(0, 1, 2, 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"MDE1", "MDE4"})
  void jmetalsMoeadApproachesZdt1sFront(Scheme scheme) {
    var problem = new ZDT1(5);
    var strategy = Strategy.of(scheme).withBoundHandling(BoundHandling.CLAMP);
    var order = new IntegerPermutationGenerator(50);
    var algorithm =
        new MOEADDEBuilder(problem, 50, 1, 0.5, new NullMutation<>(), "", order, false)
            .setVariation(
                new MdeVariation(problem, strategy, 1).setMutation(new PolynomialMutation(0.2, 20)))
            .setTermination(new TerminationByEvaluations(5000))
            .build();
    algorithm.run();
    double[][] front = SolutionListUtils.getMatrixWithObjectiveValues(algorithm.result());
    assertThat(new PISAHypervolume(new double[][] {{0, 1}, {1, 0}}).compute(front))
        .isBetween(0.95 * 2 / 3, 2.0 / 3);
  }

  @ParameterizedTest
  @EnumSource(names = {"MDE2", "MDE3", "MDE5", "BEST_1", "BEST_2", "RAND_TO_BEST_1"})
  void schemesThatNeedABestRefuseSeveralObjectives(Scheme scheme) {
    assertThatThrownBy(() -> new MdeVariation(new ZDT1(), Strategy.of(scheme), SIZE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(scheme + " needs a single best", "2 objectives of ZDT1");
  }

  @Test
  void tooFewMembersOrParentsAreRefused() {
    var problem = new Sphere(2);
    var variation = new MdeVariation(problem, Strategy.of(Scheme.MDE4), 3);
    List<DoubleSolution> three = population(problem, 3);
    assertThatThrownBy(() -> variation.selection().select(three))
        .hasMessage("MDE4 needs a population of at least 4, but got 3.");
    assertThatThrownBy(() -> variation.variate(three, three))
        .hasMessageStartingWith("MDE4 needs a mating pool of 12, but the algorithm gives 3.");
  }

  @Test
  void singleObjectivePartsRefuseSeveralObjectives() {
    var problem = new ZDT1();
    assertThatThrownBy(() -> new TerminationByStop(problem, Stop.paper()))
        .hasMessageContaining("2 objectives");
    assertThatThrownBy(() -> Collections.min(population(problem, 2), new FeasibleFirst()))
        .hasMessageContaining("dominance comparator");
  }

  private static List<DoubleSolution> population(DoubleProblem problem, int size) {
    return Stream.generate(problem::createSolution).limit(size).toList();
  }

  private static EvolutionaryAlgorithm<DoubleSolution> assemble(
      DoubleProblem problem, Scheme scheme, Stop stop) {
    var variation = new MdeVariation(problem, Strategy.of(scheme), SIZE);
    return new EvolutionaryAlgorithm<>(
        scheme.name(),
        new RandomSolutionsCreation<>(problem, SIZE),
        new SequentialEvaluation<>(problem),
        new TerminationByStop(problem, stop),
        variation.selection(),
        variation,
        new PairwiseReplacement<>(new FeasibleFirst()));
  }

  /** Minimise x on [0, 2] with x ≥ 1. The objective is undefined above 1.5. */
  private static final class AtLeastOne extends ArrayProblem {
    int calls;

    AtLeastOne() {
      super("at-least-one", box(1, 0, 2), 1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      calls++;
      constraints[0] = x[0] - 1;
      return x[0] > 1.5 ? Double.NaN : x[0];
    }
  }
}
