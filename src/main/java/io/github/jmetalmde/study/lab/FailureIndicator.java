package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.support.Require;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/** "Failure": 0 for a feasible run within the success error, else 1. Its mean is a failure rate. */
public final class FailureIndicator extends QualityIndicator {
  private final double successError;

  public FailureIndicator(double successError) {
    this.successError = Require.nonNegative("success_error", successError);
  }

  @Override
  public double compute(double[][] front) {
    double[] best = FunRow.best(front);
    return FunRow.feasible(best)
            && ReferenceFront.error(best[FunRow.OBJECTIVE], referenceFront) <= successError
        ? 0
        : 1;
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return true;
  }

  @Override
  public String name() {
    return "Failure";
  }

  @Override
  public String description() {
    return "Whether the run ended infeasible or with an error above " + successError;
  }

  /** Required by jMetal 7. */
  public QualityIndicator newInstance() {
    return new FailureIndicator(successError);
  }
}
