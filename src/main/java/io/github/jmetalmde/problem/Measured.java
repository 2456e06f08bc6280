package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * An {@link ArrayProblem} whose constraints are limits on quantities, such as a stress. A point
 * keeps the quantities themselves, since subtracting a limit loses digits.
 */
@Internal
public interface Measured {
  /** The attribute of a solution that holds its quantities. */
  String QUANTITIES = Measured.class.getName() + ".quantities";

  int numberOfQuantities();

  /** Writes the quantities at {@code x}, and returns the objective to minimise. */
  double measure(double[] x, double[] quantities);

  /** Writes the constraints as {@link ArrayProblem#evaluate(double[], double[])} would. */
  void applyLimits(double[] quantities, double[] constraints);

  /** The quantities of a solution of such a problem; null if it has not been evaluated. */
  static double @Nullable [] quantitiesOf(DoubleSolution solution) {
    return solution.attributes().get(QUANTITIES) instanceof double[] kept ? kept : null;
  }
}
