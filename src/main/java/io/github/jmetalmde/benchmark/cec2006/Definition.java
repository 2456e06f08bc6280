package io.github.jmetalmde.benchmark.cec2006;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem's formula and the bounds of its variables. */
record Definition(Formula formula, List<Bounds<Double>> bounds) {
  interface Formula extends Serializable {
    /**
     * Returns the objective.
     *
     * @param x the variables, from index 1
     * @param c where to write the inequalities and then the equalities, from index 1
     */
    double at(double[] x, double[] c);
  }

  static Definition of(Formula formula) {
    return new Definition(formula, List.of());
  }

  /** With one more variable. */
  Definition and(double lower, double upper) {
    return and(1, lower, upper);
  }

  Definition and(int variables, double lower, double upper) {
    List<Bounds<Double>> more = Collections.nCopies(variables, Bounds.create(lower, upper));
    return new Definition(formula, Stream.concat(bounds.stream(), more.stream()).toList());
  }
}
