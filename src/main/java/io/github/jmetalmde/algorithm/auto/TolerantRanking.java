package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Ranks the batches of one CMA-ES run, counting violations up to a level as equal. The level starts
 * at the median violation and falls as the run meets it. So the objective has a say before the run
 * has shrunk into the first feasible spot, which matters most with equalities.
 */
final class TolerantRanking implements Serializable {
  private static final Comparator<Entry> BEST_FIRST =
      (a, b) -> a.beats(b) ? -1 : b.beats(a) ? 1 : 0;

  private final Entry[] entries;
  private final double[] violations;
  private final double decay;
  private final Entry bestLeader = new Entry();
  private final Entry bestMedian = new Entry();
  private double level = Double.NaN;
  private int batchesWithoutProgress;

  TolerantRanking(Space space, int batchSize) {
    entries = new Entry[batchSize];
    Arrays.setAll(entries, i -> new Entry());
    violations = new double[batchSize];
    decay = 1 - 1.0 / Math.max(space.size(), 2);
  }

  void rank(Batch batch) {
    boolean lowered = !isStrict() && adaptLevel(batch);
    for (int i = 0; i < entries.length; i++) {
      Point point = batch.get(i);
      entries[i].index = i;
      entries[i].objective = point.objective();
      entries[i].violation = point.violation();
    }
    Arrays.sort(entries, BEST_FIRST);
    boolean betterLeader = bestLeader.improveTo(entries[0]);
    boolean betterMedian = bestMedian.improveTo(entries[entries.length / 2]);
    batchesWithoutProgress =
        lowered || betterLeader || betterMedian ? 0 : batchesWithoutProgress + 1;
  }

  /** Returns whether the level fell by a step. */
  private boolean adaptLevel(Batch batch) {
    for (int i = 0; i < violations.length; i++) {
      violations[i] = batch.get(i).violation();
    }
    Arrays.sort(violations);
    double median = violations[violations.length / 2];
    if (Double.isNaN(level) || median == 0) {
      level = Double.isFinite(median) ? median : 0;
      return false;
    }
    boolean halfWithin = violations[(violations.length - 1) / 2] <= level;
    level *= halfWithin ? decay : 1;
    return halfWithin;
  }

  /** The place in the batch of the point at {@code rank}, 0 being the best. */
  int indexAt(int rank) {
    return entries[rank].index;
  }

  /** Whether the level has reached 0, where it stays. */
  boolean isStrict() {
    return level == 0;
  }

  /** Since the level fell, or a batch's best or median beat the best of its kind. */
  int batchesWithoutProgress() {
    return batchesWithoutProgress;
  }

  private final class Entry implements Serializable {
    private int index;
    private double objective = Double.NaN;
    private double violation = Double.POSITIVE_INFINITY;

    boolean beats(Entry other) {
      return Feasibility.beats(
          objective, Math.max(violation, level), other.objective, Math.max(other.violation, level));
    }

    boolean improveTo(Entry other) {
      if (!other.beats(this)) {
        return false;
      }
      objective = other.objective;
      violation = other.violation;
      return true;
    }
  }
}
