package io.github.jmetalmde.algorithm;

import java.io.Serializable;

/** What one kind of DE does within the shared loop. An instance holds the state of one run. */
interface Variant extends Serializable {
  /** Runs once, after the first population has been evaluated. */
  default void initialize(Search search) {}

  /**
   * Makes trials, has them evaluated as batches, and selects. A batch may be cut short, by the
   * budget or by a request to stop; only its evaluated points may then be used.
   */
  void generation(Search search);
}
