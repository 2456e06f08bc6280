package io.github.jmetalmde.user;

import java.io.Serializable;

/** An objective or a constraint's quantity, as a function of the variables. */
@FunctionalInterface
public interface Formula extends Serializable {
  /**
   * Returns NaN where it has no value. With threads, several call it at once.
   *
   * @param x the variables' values in the order of their declaration; neither change nor keep it
   */
  double at(double[] x);
}
