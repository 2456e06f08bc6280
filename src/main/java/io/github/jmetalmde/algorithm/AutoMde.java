package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.algorithm.auto.Turns;
import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.support.BadInputException;

/**
 * AutoMDE: the algorithm to take when you do not want to choose. The paper's Laplace moves, CMA-ES,
 * an adaptive differential evolution and sequential quadratic programming take turns, and whichever
 * leads gets most of the evaluations.
 *
 * <pre>{@code
 * AutoMde algorithm = new AutoMdeBuilder(problem).setSeed(1).build();
 * algorithm.run();
 * DoubleSolution best = algorithm.best();
 * }</pre>
 *
 * <p>It plans for no budget, so a longer run continues a shorter one. Rules are checked, and
 * observers told, after each batch, which may be a single point. Every 50 evaluations count as a
 * generation. Its {@link #population()} is the best point of each search.
 */
public final class AutoMde extends DeAlgorithm {
  AutoMde(Setup setup) {
    super(setup);
  }

  /**
   * Begins a run in which the caller evaluates the points, in place of {@link #run()}.
   *
   * @throws BadInputException for a problem of named variables, such as a {@code FunctionProblem}
   */
  public AskAndTell askAndTell() {
    return new AskAndTell(this, start());
  }

  @Override
  Variant newVariant(Setup checked, Draws draws) {
    return new TurnsVariant(
        Turns.ofAllSearches(TurnsVariant.space(checked), checked.initialPoints(), draws));
  }

  @Override
  public String description() {
    return "AutoMDE: Laplace moves, CMA-ES, adaptive DE and SQP, taking turns";
  }
}
