package io.github.jmetalmde.docr.solve;

/**
 * A stretch of currents at which a backup is too early. All currents are the primary's, in amperes.
 *
 * @param where between two listed faults, or below the weakest
 * @param scenario that of the fault above the stretch, or an empty string
 * @param primary the name of the relay that should trip first
 * @param backup the name of the relay that should wait
 * @param from where the stretch begins
 * @param to where it ends
 * @param current where the margin is least. Where it falls without limit towards the primary's
 *     pickup, the middle of the stretch above that pickup instead
 * @param margin backup time less primary time at {@code current}; −∞ if only the backup picks up
 * @param message all of this as a sentence or two
 */
public record Crossing(
    Where where,
    String scenario,
    String primary,
    String backup,
    double from,
    double to,
    double current,
    double margin,
    String message) {
  /** Where a crossing lies, which decides what is asked there. */
  public enum Where {
    /** Between two listed faults, the margin is short of the CTI. */
    BETWEEN,

    /** Below the weakest listed fault, the backup trips first. */
    BELOW
  }
}
