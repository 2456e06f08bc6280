package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.support.BadInputException;

/**
 * The reference that makes Lab's normalisation yield errors: the rows (optimum, 0, 0) and (optimum
 * + 1, 1, 1).
 */
final class ReferenceFront {
  /** From here on, adding 1 to a double is no longer exact. */
  private static final double HUGE = 0x1p52;

  private ReferenceFront() {}

  static String text(double optimum) {
    if (Math.abs(optimum) < HUGE) {
      return optimum + ",0,0\n" + (optimum + 1) + ",1,1\n";
    }
    // A wider step, and a third row that tells the indicator how wide.
    double step = Math.ulp(optimum);
    return optimum + ",0,0\n" + (optimum + step) + ",1,1\n" + optimum + ",0," + 1 / step + "\n";
  }

  /**
   * The error that a normalised objective stands for. Lab takes a column's maximum to be at least
   * 0, so it shrinks the column of a negative optimum; the normalised reference shows by how much.
   */
  static double error(double normalisedObjective, double[][] normalisedReference) {
    if (normalisedReference == null || normalisedReference.length < 2) {
      throw new BadInputException(
          "The reference front must have the rows that GenerateOptimumReferences writes.");
    }
    double steps = normalisedObjective / normalisedReference[1][FunRow.OBJECTIVE];
    boolean wideStep =
        normalisedReference.length == 3 && normalisedReference[2].length > FunRow.INFEASIBLE;
    return Math.max(0, wideStep ? steps / normalisedReference[2][FunRow.INFEASIBLE] : steps);
  }
}
