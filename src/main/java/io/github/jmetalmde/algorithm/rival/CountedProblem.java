package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.problem.Evaluator;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * The problem as one run of a {@link Rival} sees it. Once the run is over, {@link #evaluate} throws
 * an unchecked exception, which the algorithm must let pass.
 */
public final class CountedProblem implements DoubleProblem {
  private final Terms terms;
  private final transient RivalRun run;

  /**
   * jMetal's operators throw on a fixed variable, so solutions give it the least possible range,
   * which evaluation undoes. Empty if no variable is fixed.
   */
  private final List<Bounds<Double>> widenedBounds;

  CountedProblem(Terms terms, RivalRun run) {
    this.terms = terms;
    this.run = run;
    List<Bounds<Double>> bounds = terms.problem().variableBounds();
    widenedBounds =
        bounds.stream().anyMatch(CountedProblem::isFixed)
            ? bounds.stream().map(CountedProblem::widened).toList()
            : List.of();
  }

  /** The run's seed, for an algorithm that has a generator of its own. */
  public long seed() {
    return terms.seed();
  }

  /** How many evaluations make one generation. */
  public int populationSize() {
    return terms.populationSize();
  }

  /**
   * Names the population for the spread rule. Only objectives and constraints are read, as each
   * generation after the first begins to evaluate. Without this, it is the population of a jMetal
   * {@code AbstractEvolutionaryAlgorithm}, or else the points that the last generation evaluated.
   */
  public void measureSpreadOn(Supplier<List<DoubleSolution>> population) {
    run.measureSpreadOn(population);
  }

  /** Calls {@code goesOn} after each generation that no rule ends. False ends the run. */
  void betweenGenerations(BooleanSupplier goesOn) {
    run.askBetweenGenerations(goesOn);
  }

  /**
   * Evaluates {@code solution} in place, one call at a time. A variable out of bounds is first
   * moved to the nearest bound, and an objective of NaN is handed back as +∞.
   */
  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    run.evaluate(solution);
    return solution;
  }

  @Override
  public DoubleSolution createSolution() {
    DoubleSolution drawn = terms.problem().createSolution();
    if (widenedBounds.isEmpty()) {
      return drawn;
    }
    var solution = new DefaultDoubleSolution(widenedBounds, 1, numberOfConstraints());
    Collections.copy(solution.variables(), drawn.variables());
    return solution;
  }

  private static boolean isFixed(Bounds<Double> range) {
    return range.getLowerBound() >= range.getUpperBound();
  }

  private static Bounds<Double> widened(Bounds<Double> range) {
    double lower = range.getLowerBound();
    return isFixed(range) ? Bounds.create(lower, Math.nextUp(lower)) : range;
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return terms.problem().variableBounds();
  }

  @Override
  public int numberOfVariables() {
    return terms.problem().numberOfVariables();
  }

  @Override
  public int numberOfObjectives() {
    return 1;
  }

  @Override
  public int numberOfConstraints() {
    return terms.problem().numberOfConstraints();
  }

  @Override
  public String name() {
    return Evaluator.nameOf(terms.problem());
  }
}
