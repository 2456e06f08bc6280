package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * A point of the time-current plane.
 *
 * @param current in primary amperes
 * @param seconds the time at that current
 */
public record TimePoint(double current, double seconds) implements Serializable {
  public TimePoint {
    Require.positive("a point's current", current);
    Require.positive("a point's time", seconds);
  }
}
