package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;

/** Gives points their values: an {@link Evaluator}, or something that stands before one. */
@Internal
@FunctionalInterface
public interface Evaluation {
  /**
   * Evaluates {@code point} in place. Several threads may call it at once.
   *
   * @param number its place in the run, counted from 0, which fixes its noise
   */
  void evaluate(Point point, long number);
}
