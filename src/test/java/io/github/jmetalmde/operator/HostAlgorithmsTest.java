package io.github.jmetalmde.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.component.MdeVariation;
import io.github.jmetalmde.moea.MdeOperator;
import io.github.jmetalmde.moea.MoeaBridge;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.GDE3;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.MSOPS;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.algorithm.multiobjective.cdg.CDGBuilder;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3Builder;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder.Variant;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.multiobjective.MOEADDEBuilder;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.RankingAndDensityEstimatorReplacement;
import org.uma.jmetal.component.catalogue.ea.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.component.catalogue.ea.variation.impl.DifferentialEvolutionCrossoverVariation;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;
import org.uma.jmetal.util.sequencegenerator.impl.IntegerPermutationGenerator;

/** Every scheme in every algorithm of the two frameworks that takes a DE operator. */
class HostAlgorithmsTest {
  private static final int SIZE = 24;
  private static final int EVALUATIONS = 1200;
  private static final int ANY = Integer.MAX_VALUE;

  /** {@code parents} is the most random members that it can give, as docs/jmetal.md says. */
  private record Host(
      String name, int objectives, int parents, BiConsumer<Scheme, DoubleProblem> run) {}

  static Stream<Arguments> hostsAndSchemes() {
    List<Host> hosts = new ArrayList<>();
    hosts.add(new Host("jMetal DE", 1, ANY, HostAlgorithmsTest::de));
    hosts.add(new Host("jMetal GDE3 with selection()", 2, ANY, (s, p) -> gde3(s, p, true)));
    hosts.add(new Host("jMetal GDE3", 2, 3, (s, p) -> gde3(s, p, false)));
    for (Variant variant : Variant.values()) {
      int parents = variant == Variant.MOEADD ? 2 : 3;
      hosts.add(new Host("jMetal " + variant, 2, parents, (s, p) -> moead(variant, s, p)));
    }
    hosts.add(new Host("jMetal CDG", 2, 3, HostAlgorithmsTest::cdg));
    hosts.add(new Host("jMetal MOEADDEBuilder", 2, 3, HostAlgorithmsTest::moeadComponents));
    hosts.add(new Host("jMetal's DE components", 2, ANY, HostAlgorithmsTest::deComponents));
    hosts.add(moea("DE", 1, DifferentialEvolution::new, DifferentialEvolution::setVariation));
    hosts.add(moea("GDE3", 2, GDE3::new, GDE3::setVariation));
    hosts.add(moea("MOEAD", 2, MOEAD::new, MOEAD::setVariation));
    hosts.add(moea("MSOPS", 2, MSOPS::new, MSOPS::setVariation));
    return hosts.stream()
        .flatMap(
            host ->
                Stream.of(Scheme.values()).map(s -> Arguments.of(Named.of(host.name(), host), s)));
  }

  @ParameterizedTest
  @MethodSource("hostsAndSchemes")
  void worksOrIsRefusedWithTheTrueReason(Host host, Scheme scheme) {
    var problem = new Valley(host.objectives());
    Runnable run =
        () ->
            RunRandom.seeded(
                1,
                () -> {
                  PRNG.setSeed(1);
                  host.run().accept(scheme, problem);
                  return problem;
                });
    boolean needsBest = scheme.usesBest() || scheme == Scheme.MDE3;
    if (needsBest && host.objectives() > 1) {
      assertThatThrownBy(run::run)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("needs a single best", "2 objectives");
    } else if (scheme.randomMembers() > host.parents()) {
      assertThatThrownBy(run::run)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(scheme + " needs", "but the algorithm gives " + host.parents());
    } else {
      run.run();
      assertThat(problem.latestDistance()).isLessThan(Valley.RANDOM_DISTANCE / 10);
    }
  }

  private static MdeCrossover crossover(Scheme scheme) {
    return new MdeCrossover(scheme, 0.2);
  }

  private static void de(Scheme scheme, DoubleProblem problem) {
    MdeCrossover crossover = crossover(scheme).setProblem(problem);
    new DifferentialEvolutionBuilder(problem)
        .setCrossover(crossover)
        .setSelection(crossover.selection())
        .setPopulationSize(SIZE)
        .setMaxEvaluations(EVALUATIONS)
        .build()
        .run();
  }

  private static void gde3(Scheme scheme, DoubleProblem problem, boolean withSelection) {
    MdeCrossover crossover = crossover(scheme);
    var builder = new GDE3Builder(problem).setCrossover(crossover);
    if (withSelection) {
      builder.setSelection(crossover.selection());
    }
    builder.setPopulationSize(SIZE).setMaxEvaluations(EVALUATIONS).build().run();
  }

  private static void moead(Variant variant, Scheme scheme, DoubleProblem problem) {
    new MOEADBuilder(problem, variant)
        .setCrossover(crossover(scheme))
        .setMutation(new NullMutation<>())
        .setPopulationSize(SIZE)
        .setResultPopulationSize(SIZE)
        .setMaxEvaluations(EVALUATIONS)
        .build()
        .run();
  }

  private static void cdg(Scheme scheme, DoubleProblem problem) {
    new CDGBuilder(problem)
        .setCrossover(crossover(scheme))
        .setPopulationSize(SIZE)
        .setResultPopulationSize(SIZE)
        .setMaxEvaluations(EVALUATIONS)
        .build()
        .run();
  }

  private static void moeadComponents(Scheme scheme, DoubleProblem problem) {
    var order = new IntegerPermutationGenerator(SIZE);
    new MOEADDEBuilder(problem, SIZE, 1, 0.5, new NullMutation<>(), "", order, false)
        .setVariation(new MdeVariation(problem, Strategy.of(scheme), 1))
        .setTermination(new TerminationByEvaluations(EVALUATIONS))
        .build()
        .run();
  }

  /**
   * With one offspring, since jMetal's variation makes all of a generation from the same parents.
   */
  private static void deComponents(Scheme scheme, DoubleProblem problem) {
    var order = new IntegerPermutationGenerator(SIZE);
    int parents = scheme.randomMembers();
    var algorithm =
        new EvolutionaryAlgorithm<>(
            "NSGAIIDE",
            new RandomSolutionsCreation<>(problem, SIZE),
            new SequentialEvaluation<>(problem),
            new TerminationByEvaluations(EVALUATIONS),
            new DifferentialEvolutionSelection(parents, parents, false, order),
            new DifferentialEvolutionCrossoverVariation(1, crossover(scheme), order),
            new RankingAndDensityEstimatorReplacement<>(
                new FastNonDominatedSortRanking<>(), new CrowdingDistanceDensityEstimator<>()));
    algorithm.observable().register((source, progress) -> order.generateNext());
    algorithm.run();
  }

  private static <A extends AbstractAlgorithm & Configurable> Host moea(
      String name, int objectives, Function<Problem, A> make, BiConsumer<A, MdeOperator> give) {
    return new Host(
        "MOEA " + name,
        objectives,
        ANY,
        (scheme, problem) -> {
          A host = make.apply(MoeaBridge.toMoea(problem));
          host.applyConfiguration(TypedProperties.of("populationSize", String.valueOf(SIZE)));
          give.accept(host, new MdeOperator(scheme, host.getProblem()).setHost(host));
          host.run(EVALUATIONS);
        });
  }

  /** Its best points, for one objective or two, are those with y = z = 0.5. */
  private static final class Valley extends AbstractDoubleProblem {
    /**
     * The median of (y − 0.5)² + (z − 0.5)² in the unit square, where the disc has half the area.
     */
    static final double RANDOM_DISTANCE = 0.5 / Math.PI;

    private final List<Double> distances = new ArrayList<>();

    Valley(int objectives) {
      numberOfObjectives(objectives);
      variableBounds(List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      List<Double> x = solution.variables();
      double distance = Math.pow(x.get(1) - 0.5, 2) + Math.pow(x.get(2) - 0.5, 2);
      distances.add(distance);
      for (int k = 0; k < numberOfObjectives; k++) {
        solution.objectives()[k] = Math.abs(k - x.get(0)) + 10 * distance;
      }
      return solution;
    }

    /** The median over the last hundred evaluations. */
    double latestDistance() {
      return distances.stream().skip(distances.size() - 100).sorted().toList().get(50);
    }
  }
}
