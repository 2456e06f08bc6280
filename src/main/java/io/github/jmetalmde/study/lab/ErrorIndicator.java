package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.study.result.RunRecord;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * "Error": a run's best objective minus the problem's optimum, as {@link GenerateOptimumReferences}
 * records it. An infeasible run gets {@link RunRecord#PENALTY}.
 */
public final class ErrorIndicator extends QualityIndicator {
  public ErrorIndicator() {}

  @Override
  public double compute(double[][] front) {
    double[] best = FunRow.best(front);
    if (!FunRow.feasible(best)) {
      return RunRecord.PENALTY;
    }
    double error = ReferenceFront.error(best[FunRow.OBJECTIVE], referenceFront);
    return Math.min(error, RunRecord.PENALTY / 10);
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return true;
  }

  @Override
  public String name() {
    return "Error";
  }

  @Override
  public String description() {
    return "Best objective minus the optimum";
  }

  /** Required by jMetal 7. */
  public QualityIndicator newInstance() {
    return new ErrorIndicator();
  }
}
