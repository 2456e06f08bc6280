package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The measures of one algorithm on one problem. One that is not defined is NaN.
 *
 * @param reference what errors are measured from; NaN if it is unknown and no run is feasible
 * @param zeroError the largest error that counts as 0
 */
@Internal
public record Performance(
    List<RunRecord> runs, boolean optimumKnown, double reference, double zeroError) {
  public Sample objective() {
    return ofFeasibleRuns(RunRecord::objective);
  }

  public Sample error() {
    return ofFeasibleRuns(run -> optimumKnown ? run.error() : run.objective() - reference)
        .zeroUpTo(zeroError);
  }

  /** A run keeps its last error once it has stopped, and has +∞ until it is feasible. */
  public double errorAfter(RunRecord run, long spent) {
    if (!run.feasible()) {
      return Double.POSITIVE_INFINITY;
    }
    double objective =
        spent >= run.evaluations() ? run.objective() : run.trace().objectiveAfter(spent);
    double error = Math.max(0, objective - reference);
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  public long longestRun() {
    return runs.stream().mapToLong(RunRecord::evaluations).max().orElse(0);
  }

  /** Of the runs that did not throw: an infeasible run has spent its evaluations too. */
  public Sample evaluations() {
    return ofFinishedRuns(RunRecord::evaluations);
  }

  public Sample seconds() {
    return ofFinishedRuns(RunRecord::seconds);
  }

  public int failed() {
    return count(run -> run.failure() != null);
  }

  public int infeasible() {
    return count(run -> !run.feasible() && run.failure() == null);
  }

  public double convergedRate() {
    return (double) count(RunRecord::converged) / runs.size();
  }

  public double successRate() {
    return optimumKnown ? (double) count(RunRecord::success) / runs.size() : Double.NaN;
  }

  /** The evaluations of all runs, each up to its success or its end, per success; +∞ with none. */
  public double expectedRunningTime() {
    if (!optimumKnown) {
      return Double.NaN;
    }
    int successes = count(RunRecord::success);
    return successes == 0
        ? Double.POSITIVE_INFINITY
        : runs.stream().mapToDouble(Performance::runningTime).sum() / successes;
  }

  public Sample runningTimes() {
    double[] solved =
        runs.stream().filter(RunRecord::success).mapToDouble(Performance::runningTime).toArray();
    int invalid = count(run -> !run.feasible());
    int unsolved = runs.size() - solved.length - invalid;
    return Sample.ofRunningTimes(solved, unsolved, invalid, expectedRunningTime());
  }

  Sample ofFeasibleRuns(ToDoubleFunction<RunRecord> value) {
    return sample(RunRecord::feasible, value);
  }

  private Sample ofFinishedRuns(ToDoubleFunction<RunRecord> value) {
    return sample(run -> run.failure() == null, value);
  }

  private Sample sample(Predicate<RunRecord> valid, ToDoubleFunction<RunRecord> value) {
    return Sample.of(
        runs.stream()
            .mapToDouble(run -> valid.test(run) ? value.applyAsDouble(run) : Double.NaN)
            .toArray());
  }

  private int count(Predicate<RunRecord> condition) {
    return (int) runs.stream().filter(condition).count();
  }

  private static double runningTime(RunRecord run) {
    boolean known = run.success() && run.evaluationsToSuccess() >= 0;
    return (double) (known ? run.evaluationsToSuccess() : run.evaluations());
  }
}
