package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.support.Internal;

/** Ends a run whose first evaluations all failed: its problem is broken, and not just in places. */
@Internal
public final class AllFailedException extends RuntimeException {
  AllFailedException(long count, String firstReason) {
    super(
        "Each of the first %s evaluations failed. The first: %s".formatted(count, firstReason),
        null,
        false,
        false);
  }
}
