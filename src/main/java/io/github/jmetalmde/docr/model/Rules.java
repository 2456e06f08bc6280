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
 * @param maxBackupTime the greatest time of a backup at a listed fault, or +∞
 * @param minBackupMultiple what stands for {@code minMultiple} at a backup, or 0 if nothing does
 * @param wholeRange whether the CTI must also hold at every current between a pair's faults
 */
public record Rules(
    double cti,
    double minTime,
    double maxTime,
    double maxMultiple,
    double loadMargin,
    double minMultiple,
    double maxBackupTime,
    double minBackupMultiple,
    boolean wholeRange)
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
    require(maxBackupTime > 0, "max_backup_time must be above 0", maxBackupTime);
    if (minBackupMultiple != 0) {
      require(minBackupMultiple >= 1, "min_backup_multiple must be at least 1", minBackupMultiple);
      Require.finite("min_backup_multiple", minBackupMultiple);
    }
  }

  /** Limits at the listed faults, with none of their own for backups. */
  public Rules(
      double cti,
      double minTime,
      double maxTime,
      double maxMultiple,
      double loadMargin,
      double minMultiple) {
    this(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        minMultiple,
        Double.POSITIVE_INFINITY,
        0,
        false);
  }

  public Rules withCti(double seconds) {
    return new Rules(
        seconds,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        minMultiple,
        maxBackupTime,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withTimes(double least, double most) {
    return new Rules(
        cti,
        least,
        most,
        maxMultiple,
        loadMargin,
        minMultiple,
        maxBackupTime,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withMaxMultiple(double multiple) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        multiple,
        loadMargin,
        minMultiple,
        maxBackupTime,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withLoadMargin(double margin) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        margin,
        minMultiple,
        maxBackupTime,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withMinMultiple(double multiple) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        multiple,
        maxBackupTime,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withMaxBackupTime(double seconds) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        minMultiple,
        seconds,
        minBackupMultiple,
        wholeRange);
  }

  public Rules withMinBackupMultiple(double multiple) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        minMultiple,
        maxBackupTime,
        multiple,
        wholeRange);
  }

  public Rules withWholeRange(boolean held) {
    return new Rules(
        cti,
        minTime,
        maxTime,
        maxMultiple,
        loadMargin,
        minMultiple,
        maxBackupTime,
        minBackupMultiple,
        held);
  }

  /** The multiple of its pickup that a backup should see. */
  public double backupMultiple() {
    return minBackupMultiple == 0 ? minMultiple : minBackupMultiple;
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
