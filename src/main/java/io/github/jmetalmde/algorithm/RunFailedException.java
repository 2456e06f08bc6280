package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Memory;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The problem, an operator or an observer threw. The cause is what it threw. */
public final class RunFailedException extends RuntimeException {
  private final String run;

  @Internal
  public RunFailedException(String algorithm, String problem, long seed, Throwable cause) {
    this(algorithm + " on " + problem + " with seed " + seed, cause);
  }

  private RunFailedException(String run, Throwable cause) {
    super(run + " failed: " + cause, cause);
    this.run = run;
  }

  /** The run's name. */
  @Internal
  public String run() {
    return run;
  }

  /** What was thrown and where, on one line. */
  @Internal
  public String causes() {
    return Memory.explain(this, "this run").orElseGet(this::thrown);
  }

  private String thrown() {
    StackTraceElement[] origin = ExceptionUtils.getRootCause(this).getStackTrace();
    return ExceptionUtils.getThrowableList(this).stream()
            .skip(1)
            .map(Throwable::toString)
            .collect(Collectors.joining(", caused by "))
        + (origin.length == 0 ? "" : ", at " + origin[0]);
  }
}
