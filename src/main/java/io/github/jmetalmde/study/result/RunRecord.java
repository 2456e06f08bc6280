package io.github.jmetalmde.study.result;

import org.jspecify.annotations.Nullable;

/**
 * One run of one algorithm on one problem. The library makes these; read them by accessor.
 *
 * @param algorithm the label as the user wrote it
 * @param problem the label as the user wrote it
 * @param run counted from 0
 * @param objective of the best point; NaN if the run threw
 * @param error objective minus the known optimum, not below 0; NaN if the optimum is not known or
 *     the run is not feasible
 * @param violation 0 for a feasible point; +∞ if the run threw or met no defined point
 * @param converged whether the spread or the target error ended the run, not a cap
 * @param success whether the run is feasible and within the study's success error
 * @param evaluationsToSuccess the evaluation at which it first was; -1 if it never was
 * @param failure what the run threw, or null
 */
public record RunRecord(
    String algorithm,
    String problem,
    int run,
    long seed,
    double objective,
    double error,
    double violation,
    long evaluations,
    boolean converged,
    boolean success,
    long evaluationsToSuccess,
    double seconds,
    Trace trace,
    @Nullable String failure) {

  /**
   * What Lab's files hold as an indicator's value for a run that is infeasible or threw. Lab needs
   * finite values, and such a run must rank below every feasible one.
   */
  public static final double PENALTY = 1e100;

  public boolean feasible() {
    return violation == 0;
  }
}
