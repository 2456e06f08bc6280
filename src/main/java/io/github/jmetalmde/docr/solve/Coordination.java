package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Setting;
import java.util.List;

/**
 * Settings for a case, and how far from the best possible they can be.
 *
 * @param settings in the order of the case's relays; empty if none were found
 * @param objective their weighted sum of primary times, in seconds; +∞ without settings
 * @param lowerBound no feasible settings have a lower objective; +∞ if there are none
 */
public record Coordination(List<Setting> settings, double objective, double lowerBound) {
  /** The relative gap up to which settings count as optimal. */
  public static final double CLOSED_GAP = 1e-6;

  /** What is known of a case. */
  public enum Status {
    /** The gap is at most {@link Coordination#CLOSED_GAP}. */
    OPTIMAL,

    /** The settings meet every limit, but better ones may exist. */
    FEASIBLE,

    /** No settings meet every limit. */
    INFEASIBLE,

    /** No settings were found, nor a proof that there are none. */
    UNDECIDED
  }

  public Coordination {
    settings = List.copyOf(settings);
  }

  public Status status() {
    if (settings.isEmpty()) {
      return lowerBound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNDECIDED;
    }
    return gap() <= CLOSED_GAP ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** (objective − lower bound) / objective; NaN without settings. */
  public double gap() {
    return objective == 0 ? 0 : (objective - lowerBound) / objective;
  }
}
