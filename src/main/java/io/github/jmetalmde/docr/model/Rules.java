package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * The limits that hold for a whole case. Start from {@link #DEFAULT}.
 *
 * @param cti the seconds that a backup waits after its primary, unless the pair has its own
 * @param minTime the least time of a primary, or 0
 * @param maxTime the greatest time of a primary, or +∞
 * @param maxMultiple the multiple of pickup above which curves are flat, or +∞
 * @param loadMargin pickup is at least this many times a relay's load current
 * @param minMultiple every fault current is at least this many times its relay's pickup
 */
public record Rules(
    double cti,
    double minTime,
    double maxTime,
    double maxMultiple,
    double loadMargin,
    double minMultiple)
    implements Serializable {
  /** A CTI of 0.3 s, a load margin of 1.25, and no other limit. */
  public static final Rules DEFAULT =
      new Rules(0.3, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1.25, 1);

  public Rules {
    Require.nonNegative("cti", cti);
    Require.nonNegative("min_time", minTime);
    Require.positive("load_margin", loadMargin);
    require(maxTime > 0, "max_time must be above 0", maxTime);
    require(maxTime >= minTime, "max_time must be at least min_time", maxTime);
    require(maxMultiple > 1, "max_multiple must be above 1", maxMultiple);
    require(minMultiple >= 1, "min_multiple must be at least 1", minMultiple);
    Require.finite("min_multiple", minMultiple);
  }

  public Rules withCti(double seconds) {
    return new Rules(seconds, minTime, maxTime, maxMultiple, loadMargin, minMultiple);
  }

  public Rules withTimes(double least, double most) {
    return new Rules(cti, least, most, maxMultiple, loadMargin, minMultiple);
  }

  public Rules withMaxMultiple(double multiple) {
    return new Rules(cti, minTime, maxTime, multiple, loadMargin, minMultiple);
  }

  public Rules withLoadMargin(double margin) {
    return new Rules(cti, minTime, maxTime, maxMultiple, margin, minMultiple);
  }

  public Rules withMinMultiple(double multiple) {
    return new Rules(cti, minTime, maxTime, maxMultiple, loadMargin, multiple);
  }

  /** The seconds that {@code backup} must wait after its primary. */
  public double ctiOf(Backup backup) {
    Double own = backup.cti();
    return own == null ? cti : own;
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new BadInputException(rule + ", but got " + value + ".");
    }
  }
}
