package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;

/** How far a run has come: what the stopping rules read. */
@Internal
public interface Progress {
  long evaluations();

  long generations();

  long elapsedNanos();

  double bestObjective();

  double bestViolation();

  /** See {@link #spreadOf}; infinite where there is no whole population to measure. */
  double spread();

  /**
   * The range of the first {@code size} members' objectives, or of their violations as a share of
   * the least if that is larger. So it is infinite while only some members are feasible.
   */
  static double spreadOf(Point[] members, int size) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double leastViolation = Double.POSITIVE_INFINITY;
    double mostViolation = 0;
    for (int i = 0; i < size; i++) {
      double objective = members[i].objective();
      double violation = members[i].violation();
      lowest = objective < lowest ? objective : lowest;
      highest = objective > highest ? objective : highest;
      leastViolation = violation < leastViolation ? violation : leastViolation;
      mostViolation = violation > mostViolation ? violation : mostViolation;
    }
    if (mostViolation == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    double ofObjectives = highest - lowest;
    double ofViolations = mostViolation == 0 ? 0 : mostViolation / leastViolation - 1;
    return Math.max(ofObjectives, ofViolations);
  }
}
