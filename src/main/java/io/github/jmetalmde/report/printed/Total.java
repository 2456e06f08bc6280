package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.support.Names;

/** A row that sums up the problems' rows of its table. A file writes it in brackets: (sum). */
enum Total {
  SUM,
  MEAN,

  /** By how many percent the sum lies below the baseline's. */
  IMPROVEMENT,

  /** The baseline's sum over this one. */
  ACCELERATION;

  String label() {
    return "(" + Names.of(this) + ")";
  }

  boolean needsBaseline() {
    return this == IMPROVEMENT || this == ACCELERATION;
  }
}
