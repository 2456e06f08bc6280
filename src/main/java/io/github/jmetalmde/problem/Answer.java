package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * All that an evaluation said of a point: enough to show it, and to give the point its values again
 * without the problem. Nobody changes its arrays.
 *
 * @param x the variables as the problem had them: rounded, and perhaps repaired
 * @param objective the one to minimise
 * @param quantities those of a {@link Measured} problem, or else the signed constraints
 * @param failure why the evaluation failed; null if it returned, even with NaN
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Answer(
    double[] x, double objective, double[] quantities, double violation, @Nullable String failure) {

  public static Answer of(DoubleSolution solution) {
    double[] quantities = Measured.quantitiesOf(solution);
    if (quantities == null) {
      double[] signed = Declarations.signed(solution);
      quantities = signed == null ? solution.constraints() : signed;
    }
    return new Answer(
        Solutions.variables(solution),
        solution.objectives()[0],
        quantities.clone(),
        Feasibility.violation(solution),
        null);
  }

  public boolean feasible() {
    return violation == 0;
  }

  public boolean defined() {
    return violation < Double.POSITIVE_INFINITY;
  }

  /** Whether it is strictly better than {@code other}, or there is no other. */
  public boolean beats(@Nullable Answer other) {
    return other == null
        || Feasibility.beats(objective, violation, other.objective, other.violation);
  }
}
