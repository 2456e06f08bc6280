package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.algorithm.auto.Batch;
import io.github.jmetalmde.algorithm.auto.Space;
import io.github.jmetalmde.algorithm.auto.Turns;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Point;
import java.util.List;

/** Puts searches that take turns on the engine: a step is one batch of one search. */
record TurnsVariant(Turns turns) implements Variant {
  /** The paper's population. Batches have from one point to thousands, so they measure nothing. */
  private static final int GENERATION = 50;

  /** The builder's settings for an algorithm that never converges, but restarts. */
  static Setup setup(String name, DeBuilder<?> builder) {
    Stop usual = Stop.usualBudget(builder.dimension());
    Stop stop = builder.stopOr(usual).withoutSpread();
    return builder.setupWithoutPopulation(name, stop.isLimited() ? stop : stop.or(usual));
  }

  static Space space(Setup setup) {
    return new Space(
        setup.box(),
        setup.initialBox(),
        Declarations.of(setup.problem()),
        setup.problem().numberOfConstraints());
  }

  @Override
  public void firstStep(Search search) {
    generation(search);
  }

  @Override
  public void generation(Search search) {
    Batch batch = turns.ask();
    turns.tell(search.evaluate(batch.points(), batch.size()));
  }

  @Override
  public long generations(long steps, long evaluations) {
    return evaluations / GENERATION;
  }

  @Override
  public List<Point> members(Search search) {
    return turns.leaders();
  }
}
