package io.github.jmetalmde.support;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Says what was too large for Java's memory, and how to give Java more. */
@Internal
public final class Memory {
  private static final long MEGABYTE = 1 << 20;
  private static final long GIGABYTE = 1 << 30;
  private static final long LEAST_ADVISED_GIGABYTES = 8;

  private static volatile String option =
      Boolean.getBoolean("SPARK_SUBMIT") ? "--driver-memory " : "JAVA_OPTS=-Xmx";

  private Memory() {}

  /** Memory ran out, and the code that caught the error knows for what. */
  public static final class Exhausted extends OutOfMemoryError {
    public Exhausted(String what, OutOfMemoryError cause) {
      super(what);
      initCause(cause);
    }
  }

  /** For a process whose memory another setting decides. The size follows {@code prefix}. */
  public static void setOption(String prefix) {
    option = prefix;
  }

  /** Refuses at once what would only run out of memory later. */
  public static void require(long leastBytes, String what) {
    if (leastBytes > limit()) {
      throw new BadInputException(
          "Java has too little memory for %s: it has %s MB, and needs over %s MB. %s"
              .formatted(what, limit() / MEGABYTE, leastBytes / MEGABYTE, advice(2 * leastBytes)));
    }
  }

  /**
   * The message for {@code failure} if memory ran out anywhere among its causes.
   *
   * @param otherwise what was too large, unless an {@link Exhausted} among them says
   */
  public static Optional<String> explain(Throwable failure, String otherwise) {
    String what = otherwise;
    Throwable error = null;
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      what = cause instanceof Exhausted ? String.valueOf(cause.getMessage()) : what;
      error = cause instanceof OutOfMemoryError ? cause : error;
    }
    if (error == null) {
      return Optional.empty();
    }
    String reason = Objects.requireNonNullElse(error.getMessage(), "heap");
    if (reason.contains("heap") || reason.contains("GC overhead")) {
      return Optional.of(
          "Java ran out of memory for %s: it has %s MB. %s"
              .formatted(what, limit() / MEGABYTE, advice(2 * limit())));
    }
    // Such as too many threads, or an array that no heap can hold.
    return Optional.of(
        "Java ran out of memory for %s, and a larger heap may not help: %s"
            .formatted(what, reason));
  }

  private static String advice(long bytes) {
    long gigabytes = Math.max(LEAST_ADVISED_GIGABYTES, bytes / GIGABYTE + 1);
    return "Give it more, for example with " + option + gigabytes + "g.";
  }

  private static long limit() {
    return Runtime.getRuntime().maxMemory();
  }
}
