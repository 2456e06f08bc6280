package io.github.jmetalmde.user;

import java.io.Serializable;

/** The objective and the constraints' quantities from one call, as a simulation gives them. */
@FunctionalInterface
public interface Model extends Serializable {
  /**
   * Returns the objective, as a {@link Formula} does.
   *
   * @param quantities where to write each constraint's quantity, in the order of their declaration;
   *     one that is not written stays NaN, unless its constraint has a formula of its own
   */
  double at(double[] x, double[] quantities);
}
