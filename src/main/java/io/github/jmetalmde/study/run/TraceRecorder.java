package io.github.jmetalmde.study.run;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.study.result.Trace;
import java.util.ArrayList;
import java.util.List;

/**
 * Thins a run's feasible improvements to the first, and the last in each fiftieth of a decade of
 * evaluations. So a trace grows with the logarithm of the budget.
 */
final class TraceRecorder implements ImprovementListener {

  private final List<Long> evaluations = new ArrayList<>();
  private final List<Double> objectives = new ArrayList<>();
  private final double successObjective;
  private long evaluationsToSuccess = -1;
  private int step;
  private long endOfStep;

  /** {@code successObjective} is NaN where no objective counts as a success. */
  TraceRecorder(double successObjective) {
    this.successObjective = successObjective;
  }

  @Override
  public void improved(long evaluation, double objective, double violation) {
    if (violation != 0) {
      return;
    }
    if (evaluationsToSuccess < 0 && objective <= successObjective) {
      evaluationsToSuccess = evaluation;
    }
    if (evaluation <= endOfStep && evaluations.size() > 1) {
      evaluations.remove(evaluations.size() - 1);
      objectives.remove(objectives.size() - 1);
    }
    while (endOfStep < evaluation) {
      endOfStep = Trace.endOfStep(step++);
    }
    evaluations.add(evaluation);
    objectives.add(objective);
  }

  List<Long> evaluations() {
    return List.copyOf(evaluations);
  }

  List<Double> objectives() {
    return List.copyOf(objectives);
  }

  long evaluationsToSuccess() {
    return evaluationsToSuccess;
  }
}
