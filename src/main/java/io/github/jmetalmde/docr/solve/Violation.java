package io.github.jmetalmde.docr.solve;

/**
 * One limit that some settings break.
 *
 * @param relay the name of the relay that breaks it
 * @param kind which limit
 * @param size by how much, in the kind's unit
 * @param message all of this as a sentence
 */
public record Violation(String relay, Kind kind, double size, String message) {
  /** The limits, with the unit of a violation's size. */
  public enum Kind {
    /** A relay does not pick up for a fault: amperes of pickup too many. */
    NO_PICKUP,

    /** A backup is too early, at a fault or over the whole range between two: seconds. */
    CTI,

    /** A primary is slower than {@code max_time}: seconds. */
    MAX_TIME,

    /** A primary is faster than {@code min_time}: seconds. */
    MIN_TIME,

    /** Pickup is too near the load: amperes. */
    LOAD,

    /** A current is below {@code min_multiple} times pickup: multiples. */
    SENSITIVITY,

    /** A dial or plug is outside its range: its distance from the range. */
    OUT_OF_RANGE,

    /** A dial or plug is off its steps or its list: its distance from the nearest value. */
    OFF_STEP,

    /** The relay does not offer the curve: always 1. */
    CURVE,

    /** A backup is slower than {@code max_backup_time}: seconds. */
    MAX_BACKUP_TIME,

    /** A relay trips before its ride-through time is over: seconds. */
    RIDE_THROUGH
  }
}
