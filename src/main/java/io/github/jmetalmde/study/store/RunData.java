package io.github.jmetalmde.study.store;

import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Trace;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.io.Serializable;
import java.util.List;

/**
 * What is stored of one run, beside its variables. Error and success follow from these and the
 * manifest.
 *
 * @param stop why it ended, as a lower-case {@link StopReason}, or "failure"
 * @param failure what it threw, or empty
 */
@Internal
public record RunData(
    String algorithm,
    String problem,
    int run,
    long seed,
    double objective,
    double violation,
    long evaluations,
    String stop,
    long evaluationsToSuccess,
    double seconds,
    List<Long> traceEvaluations,
    List<Double> traceObjectives,
    String failure)
    implements Serializable {

  public boolean failed() {
    return !failure.isEmpty();
  }

  RunRecord toRecord(Design study) {
    double optimum = study.optima().getOrDefault(problem, Double.NaN);
    double error = violation == 0 ? Math.max(0, objective - optimum) : Double.NaN;
    return new RunRecord(
        algorithm,
        problem,
        run,
        seed,
        objective,
        error,
        violation,
        evaluations,
        !failed() && Names.constant("stop", stop, StopReason.class).converged(),
        error <= study.successError(),
        evaluationsToSuccess,
        seconds,
        new Trace(
            traceEvaluations.stream().mapToLong(Long::longValue).toArray(),
            traceObjectives.stream().mapToDouble(Double::doubleValue).toArray()),
        failed() ? failure : null);
  }
}
