package io.github.jmetalmde.study.run;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.study.result.Targets;
import io.github.jmetalmde.study.result.Trace;
import java.util.ArrayList;
import java.util.List;

/**
 * Thins a run's feasible improvements to the first, and the last in each fiftieth of a decade of
 * evaluations. So a trace grows with the logarithm of the budget. On a suite it also keeps the
 * point that first reaches each target, so the share of targets is exact at any budget.
 */
final class TraceRecorder implements ImprovementListener {

  private final List<Long> evaluations = new ArrayList<>();
  private final List<Double> objectives = new ArrayList<>();
  private final double optimum;
  private final double successObjective;
  private final boolean keepsTargets;
  private int targetsReached;
  private boolean lastIsTarget;
  private long evaluationsToSuccess = -1;
  private int step;
  private long endOfStep;

  /** {@code optimum} is NaN where it is not known. */
  TraceRecorder(double optimum, double successError, boolean keepsTargets) {
    this.optimum = optimum;
    this.keepsTargets = keepsTargets;
    successObjective = Feasibility.objectiveWithin(successError, optimum);
  }

  @Override
  public void improved(long evaluation, double objective, double violation) {
    if (violation != 0) {
      return;
    }
    if (evaluationsToSuccess < 0 && objective <= successObjective) {
      evaluationsToSuccess = evaluation;
    }
    if (evaluation <= endOfStep && evaluations.size() > 1 && !lastIsTarget) {
      evaluations.remove(evaluations.size() - 1);
      objectives.remove(objectives.size() - 1);
    }
    while (endOfStep < evaluation) {
      endOfStep = Trace.endOfStep(step++);
    }
    evaluations.add(evaluation);
    objectives.add(objective);
    if (keepsTargets) {
      int before = targetsReached;
      targetsReached = Targets.COCO.reachedBy(objective - optimum);
      lastIsTarget = targetsReached > before || evaluationsToSuccess == evaluation;
    }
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
