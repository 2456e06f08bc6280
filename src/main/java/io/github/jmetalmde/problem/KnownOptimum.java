package io.github.jmetalmde.problem;

import java.util.OptionalDouble;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A problem that may know its least feasible objective value, from which errors are measured. */
public interface KnownOptimum {
  /** The least objective value of any feasible point, or empty where it is not known. */
  OptionalDouble optimum();

  /** The optimum of any problem: empty unless it implements this interface and knows it. */
  static OptionalDouble of(DoubleProblem problem) {
    return problem instanceof KnownOptimum known ? known.optimum() : OptionalDouble.empty();
  }
}
