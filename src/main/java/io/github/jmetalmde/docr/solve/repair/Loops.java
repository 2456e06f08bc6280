package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.support.Internal;
import java.util.Arrays;

/**
 * Closes loops of inequalities value[i] ≥ gain[i] · value[cause[i]] + offset[i] in one step. Going
 * round a loop whose gain is near 1 would take thousands of sweeps, and above 1 it never settles.
 */
@Internal
public final class Loops {
  public static final int NO_CAUSE = -1;

  public final int[] cause;
  public final double[] gain;
  public final double[] offset;

  /** After {@link #close}: a least value for one member of each loop, and 0 for all others. */
  public final double[] least;

  private final int[] walk;

  public Loops(int size) {
    cause = new int[size];
    gain = new double[size];
    offset = new double[size];
    least = new double[size];
    walk = new int[size];
  }

  public void close() {
    Arrays.fill(walk, -1);
    Arrays.fill(least, 0);
    for (int start = 0; start < cause.length; start++) {
      int at = start;
      while (at != NO_CAUSE && walk[at] < 0) {
        walk[at] = start;
        at = cause[at];
      }
      if (at != NO_CAUSE && walk[at] == start) {
        least[at] = fixedPoint(at);
      }
    }
  }

  // All values are positive, so value ≥ g · value + c has no solution once g is above 1, unless an
  // added delay makes c negative.
  private double fixedPoint(int member) {
    double loopGain = 1;
    double loopOffset = 0;
    int at = member;
    do {
      loopOffset += loopGain * offset[at];
      loopGain *= gain[at];
      at = cause[at];
    } while (at != member);
    if (loopGain < 1) {
      return loopOffset / (1 - loopGain);
    }
    return loopOffset > 0 || (loopGain > 1 && loopOffset == 0) ? Double.POSITIVE_INFINITY : 0;
  }
}
