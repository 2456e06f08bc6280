package io.github.jmetalmde.run;

import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How the run from one seed ended.
 *
 * @param stop the rule that ended it, {@link #INTERRUPTED} or {@link #FAILED}
 * @param failedAt the point whose evaluation threw {@code failure}; empty if it was not one
 */
@Internal
public record Ending(
    long seed,
    Standing standing,
    String stop,
    double seconds,
    @Nullable RunFailedException failure,
    String failedAt) {
  public static final String INTERRUPTED = "interrupted";
  public static final String FAILED = "failure";
}
