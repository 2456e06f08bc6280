package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.algorithm.Handling;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Makes a {@link Rival} of any algorithm that minimises one objective, so that it can join a study.
 *
 * <pre>{@code
 * new RivalBuilder("ES", problem, 20, counted ->
 *         new ElitistEvolutionStrategy<>(
 *             counted, 20, 20, Integer.MAX_VALUE, new PolynomialMutation(0.1, 20)))
 *     .setStop(Stop.afterEvaluations(10_000))
 *     .setSeed(1)
 *     .build();
 * }</pre>
 */
public final class RivalBuilder implements AlgorithmBuilder<Rival> {
  /** Makes the other library's algorithm, afresh for each run. */
  @FunctionalInterface
  public interface Factory extends Serializable {
    /**
     * Returns what runs the algorithm on {@code counted}; any jMetal algorithm is a {@link
     * Runnable}. Give it no budget of its own, or one that it cannot reach.
     */
    Runnable create(CountedProblem counted);
  }

  private final String name;
  private final DoubleProblem problem;
  private final Factory factory;
  private final Map<String, Object> settings = new TreeMap<>();
  private int populationSize;
  private int leastPopulation = 1;
  private Stop stop = Stop.paper();
  private @Nullable Long seed;
  private boolean skipFailures;

  /**
   * Starts with {@link Stop#paper()}.
   *
   * @param populationSize how many evaluations make one generation
   */
  public RivalBuilder(String name, DoubleProblem problem, int populationSize, Factory factory) {
    Evaluator.searchableBox(problem);
    this.name = name;
    this.problem = problem;
    this.populationSize = populationSize;
    this.factory = factory;
  }

  /** The factory reads it from {@link CountedProblem#populationSize()}. */
  public RivalBuilder setPopulationSize(int size) {
    populationSize = size;
    return this;
  }

  /** Makes {@link #build()} refuse a population too small for the algorithm. */
  public RivalBuilder setLeastPopulationSize(int size) {
    leastPopulation = Math.max(1, size);
    return this;
  }

  public RivalBuilder setStop(Stop stop) {
    this.stop = stop;
    return this;
  }

  /** Without a seed, each {@link #build()} draws one from {@link JMetalRandom}. */
  public RivalBuilder setSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** As {@link io.github.jmetalmde.algorithm.DeBuilder#setSkipFailures}. */
  public RivalBuilder setSkipFailures(boolean skip) {
    skipFailures = skip;
    return this;
  }

  /** Adds a number or string that the factory uses to {@link Rival#settings()}. */
  public RivalBuilder recordSetting(String key, Object value) {
    settings.put(key, value);
    return this;
  }

  @Override
  public Rival build() {
    Require.population(name, populationSize, leastPopulation);
    Require.fitsInMemory(populationSize, problem.numberOfVariables());
    long chosen = seed == null ? Seeds.fromJmetal() : seed;
    var terms =
        new Terms(
            problem, populationSize, stop.on(problem), chosen, new Handling(1, skipFailures, null));
    return new Rival(name, terms, settings, factory);
  }
}
