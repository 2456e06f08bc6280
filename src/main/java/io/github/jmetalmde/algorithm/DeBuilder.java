package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.BatchProblem;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * The settings that every algorithm has.
 *
 * @param <B> the builder's own type, so that calls chain
 */
public abstract class DeBuilder<B extends DeBuilder<B>> {
  private final DoubleProblem problem;
  private final Box box;
  private int populationSize;
  private List<double[]> initialPoints = List.of();
  private @Nullable Stop stop;
  private @Nullable Long seed;
  private @Nullable SolutionListEvaluator<DoubleSolution> evaluator;
  private int threads = 1;
  private boolean skipFailures;

  DeBuilder(DoubleProblem problem, IntUnaryOperator populationForDimension) {
    this.problem = problem;
    box = Evaluator.searchableBox(problem);
    populationSize = populationForDimension.applyAsInt(box.dimension());
  }

  abstract B self();

  /** Builds the algorithm. Settings that cannot work together are refused here. */
  public abstract DeAlgorithm build();

  public final B setPopulationSize(int size) {
    populationSize = size;
    return self();
  }

  /** Replaces the default rule. */
  public final B setStop(Stop stop) {
    this.stop = stop;
    return self();
  }

  /** Without a seed, each {@link #build()} draws one from {@link JMetalRandom}. */
  public final B setSeed(long seed) {
    this.seed = seed;
    return self();
  }

  /**
   * Starts from copies of these points, which are evaluated again. If they are fewer than the
   * population size, the rest are random.
   */
  public final B setInitialPopulation(List<? extends DoubleSolution> solutions) {
    List<double[]> points = solutions.stream().map(Solutions::variables).toList();
    for (int i = 0; i < points.size(); i++) {
      box.requireInside("Member " + (i + 1) + " of the initial population", points.get(i));
    }
    initialPoints = points;
    return self();
  }

  /**
   * Evaluates each batch through {@code evaluator}, which pays for costly objectives. The result is
   * the same as without it. The caller shuts it down.
   */
  public final B setSolutionListEvaluator(SolutionListEvaluator<DoubleSolution> evaluator) {
    this.evaluator = evaluator;
    return self();
  }

  /**
   * Evaluates each batch on so many threads, which pays for costly objectives. The result does not
   * depend on their number. The problem must be safe to call from several threads.
   */
  public final B setThreads(int threads) {
    this.threads = threads;
    return self();
  }

  /**
   * Whether a point whose evaluation throws an exception counts as undefined, instead of ending the
   * run. A run whose first 30 evaluations all throw still fails.
   */
  public final B setSkipFailures(boolean skip) {
    skipFailures = skip;
    return self();
  }

  final Stop stopOr(Stop fallback) {
    return stop == null ? fallback : stop;
  }

  final int dimension() {
    return box.dimension();
  }

  final Setup setup(String name, int leastPopulation, Stop rule) {
    Require.population(name, populationSize, leastPopulation);
    Require.fitsInMemory(populationSize, box.dimension());
    if (initialPoints.size() > populationSize) {
      throw new BadInputException(
          "The initial population has %s members, but the population size is %s. Raise the size."
              .formatted(initialPoints.size(), populationSize));
    }
    return checked(name, rule);
  }

  final Setup setupWithoutPopulation(String name, Stop rule) {
    if (populationSize != Setup.NO_POPULATION) {
      throw new BadInputException(
          "%s sizes its own populations, so it cannot take a size of %s. Leave the size out."
              .formatted(name, populationSize));
    }
    return checked(name, rule);
  }

  private Setup checked(String name, Stop rule) {
    var initialBox = new Box(Evaluator.nameOf(problem), Evaluator.initialBounds(problem));
    return new Setup(
        name,
        problem,
        box,
        initialBox,
        populationSize,
        initialPoints,
        rule.on(problem),
        seed == null ? Seeds.fromJmetal() : seed,
        new Handling(threads, skipFailures, evaluator()));
  }

  private @Nullable SolutionListEvaluator<DoubleSolution> evaluator() {
    boolean unset = evaluator == null && threads == 1 && !skipFailures;
    return unset && problem instanceof BatchProblem own ? own.batchEvaluator() : evaluator;
  }
}
