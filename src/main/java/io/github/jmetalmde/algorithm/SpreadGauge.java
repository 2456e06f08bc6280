package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.function.Consumer;

/**
 * One run's spread, as the rule should see it. The paper's rule is absolute, so a tiny objective or
 * a plateau meets it with the first population, which says nothing. Only such a run has its spread
 * measured against the first one above 0.
 */
@Internal
public final class SpreadGauge implements Serializable {
  private boolean started;

  /** 0 while the run has seen only a plateau. */
  private double unit = 1;

  /** Takes the spread of the first population, and then of each generation. */
  public double read(double spread, Stop stop, Consumer<String> warnings) {
    if (!started) {
      started = true;
      if (spread < stop.spreadLimit()) {
        unit = 0;
        warnings.accept(
            ("The first population's objectives differ by less than the spread, %s: the objective"
                    + " is tiny, or flat there. So the spread is measured against the first one"
                    + " above 0. To choose the end yourself, set --spread or --evaluations.")
                .formatted(stop.spreadLimit()));
      }
    }
    if (unit > 0) {
      return spread / unit;
    }
    // A unit above 1 would make the rule looser than the one that was asked for.
    unit = Double.isFinite(spread) ? Math.min(1, spread) : 0;
    return Double.POSITIVE_INFINITY;
  }
}
