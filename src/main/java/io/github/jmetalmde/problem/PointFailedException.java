package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;

/**
 * Thrown by a {@link Measured} problem for a point that has no value, as when a program crashes. It
 * never ends a run: the point is undefined, and the message says why.
 */
@Internal
public final class PointFailedException extends RuntimeException {
  public PointFailedException(String reason) {
    super(reason, null, false, false);
  }
}
