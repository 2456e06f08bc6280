package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.support.Internal;

/** The problem, an operator or an observer threw. The cause is what it threw. */
public final class RunFailedException extends RuntimeException {
  @Internal
  public RunFailedException(String algorithm, String problem, long seed, Throwable cause) {
    super("%s on %s with seed %s failed: %s".formatted(algorithm, problem, seed, cause), cause);
  }
}
