package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.support.BadInputException;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * "Evaluations": what a run spent, as {@link SingleObjectiveRun} records it. An infeasible run gets
 * {@link RunRecord#PENALTY}.
 */
public final class EvaluationsIndicator extends QualityIndicator {
  public EvaluationsIndicator() {}

  @Override
  public double compute(double[][] front) {
    double[] best = FunRow.best(front);
    if (best.length <= FunRow.EVALUATIONS) {
      throw new BadInputException(
          "A FUN file has no column of evaluations."
              + " Use SingleObjectiveRun in place of ExperimentAlgorithm.");
    }
    return FunRow.feasible(best) ? best[FunRow.EVALUATIONS] : RunRecord.PENALTY;
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return true;
  }

  @Override
  public String name() {
    return "Evaluations";
  }

  @Override
  public String description() {
    return "Evaluations of the problem until the run stopped";
  }

  /** Required by jMetal 7. */
  public QualityIndicator newInstance() {
    return new EvaluationsIndicator();
  }
}
