package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.List;

/**
 * One of the searches that take turns. It is an endless series of runs, and works a batch at a
 * time: it proposes all the points, and learns from them once they are evaluated.
 */
abstract class Searcher implements Serializable {
  /** A run this much narrower than its distance to a better point will not get there. */
  private static final double HOPELESS_WIDTH = 1e-3;

  final Space space;
  final Draws draws;

  /** The best point of all its runs. */
  final Point record;

  /** The number of its present run, from 0. */
  int run;

  /** How many evaluations it has had. */
  long spent;

  /** Its evaluations, each divided by its weight at the time. The lowest clock goes next. */
  double clock;

  Searcher(Space space, Draws draws) {
    this.space = space;
    this.draws = draws;
    record = space.newPoint();
  }

  /** Makes its first run begin from the user's evaluated points, given best first. */
  abstract void startFrom(List<Point> starts);

  /** Adds at least one point to the empty {@code batch}. */
  abstract void propose(Batch batch);

  abstract void learn(Batch batch);

  /**
   * Whether its points may win it the largest share. Those that only refine another search's point
   * must not, or they would starve the search that is making the progress.
   */
  boolean competes() {
    return true;
  }

  /** Whether a run of this width is only polishing a minimum that an earlier run has beaten. */
  final boolean isHopeless(Point current, double width) {
    return record.beats(current) && width < HOPELESS_WIDTH * space.distance(current, record);
  }

  static boolean tie(Point one, Point other) {
    return !one.beats(other) && !other.beats(one);
  }

  static boolean isDefined(Point point) {
    return point.violation() < Double.POSITIVE_INFINITY;
  }
}
