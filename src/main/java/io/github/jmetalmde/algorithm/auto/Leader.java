package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The best point among some of the searches, and which of them found it. */
final class Leader implements Serializable {
  private final Point best;
  private @Nullable Searcher finder;
  private long changes;

  Leader(Space space) {
    best = space.newPoint();
  }

  /** Takes {@code point} if it is better. A null {@code from} means the user. */
  void offer(Point point, @Nullable Searcher from) {
    if (changes == 0 || point.beats(best)) {
      best.copyFrom(point);
      finder = from;
      changes++;
    }
  }

  Point best() {
    return best;
  }

  boolean is(Searcher searcher) {
    return searcher.equals(finder);
  }

  /** How often the best point has changed, which tells one best point from the next. */
  long changes() {
    return changes;
  }
}
