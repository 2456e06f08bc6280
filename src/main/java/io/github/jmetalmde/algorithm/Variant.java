package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** What one kind of DE does within the shared loop. An instance holds the state of one run. */
interface Variant extends Serializable {
  default void firstStep(Search search) {
    search.populate();
  }

  /** Runs once, after the first population has been evaluated. */
  default void initialize(Search search) {}

  /**
   * Makes trials, has them evaluated as batches, and selects. A batch may be cut short, by the
   * budget or by a request to stop; only its evaluated points may then be used.
   */
  void generation(Search search);

  /** The run's generations, after so many whole {@code steps} beyond the first. */
  default long generations(long steps, long evaluations) {
    return steps;
  }

  /** What observers and callers are shown as the population. */
  default List<Point> members(Search search) {
    Population population = search.population();
    return Arrays.asList(population.members()).subList(0, population.size());
  }
}
