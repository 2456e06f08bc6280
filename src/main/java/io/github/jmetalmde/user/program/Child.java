package io.github.jmetalmde.user.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/** One process of a program. It ends with Java at the latest. */
final class Child {
  private static final int KEPT_ERROR_CHARACTERS = 500;
  private static final long MILLIS_TO_FINISH = 1000;
  private static final long MILLIS_TO_DRAIN = 50;

  /** Long, since a last line that is not yet read would leave an earlier one as the answer. */
  private static final long MOST_MILLIS_TO_READ = 10_000;

  /** The exit codes after a hang-up, Ctrl-C and a plain kill. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);

  private static final Executor READERS =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("mde-program-%d").daemon(true).build());
  private static final Set<Child> LIVING = new HashSet<>();
  private static volatile boolean shuttingDown;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Child::endAll, "mde-programs"));
    } catch (IllegalStateException alreadyShuttingDown) {
      shuttingDown = true;
    }
  }

  private final Process process;
  private final boolean longLived;
  private final Family family;
  private final Output out;
  private final Output err;

  /** Has a permit once there is an answer, or the output has ended. */
  private final Semaphore news = new Semaphore(0);

  private volatile @Nullable String answer;
  private volatile @Nullable String unasked;
  private volatile boolean asked;
  private volatile String errors = "";
  private boolean ended;

  private Child(Process process, boolean longLived) {
    this.process = process;
    this.longLived = longLived;
    family = new Family(process);
    asked = true;
    out = new Output(process.getInputStream(), this::heard, news::release);
    err = new Output(process.getErrorStream(), this::complained, () -> {});
  }

  static Child start(ProcessBuilder command, boolean longLived)
      throws IOException, InterruptedException {
    Child child = null;
    synchronized (LIVING) {
      if (!shuttingDown) {
        child = new Child(command.start(), longLived);
        LIVING.add(child);
      }
    }
    if (child == null) {
      throw awaitExit();
    }
    READERS.execute(child.out);
    READERS.execute(child.err);
    if (!longLived) {
      child.closeInput();
    }
    return child;
  }

  private void heard(String line) {
    if (!longLived) {
      answer = line;
    } else if (asked) {
      asked = false;
      answer = line;
      news.release();
    } else if (unasked == null) {
      unasked = line;
    }
  }

  private void complained(String line) {
    errors = StringUtils.right(errors + " " + line, KEPT_ERROR_CHARACTERS);
  }

  void send(String line) {
    asked = true;
    try {
      process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException notListening) {
      // It has ended, or will not answer. Waiting for it tells which.
      closeInput();
    }
  }

  /** Whether it has answered or ended, waiting at most {@code nanos} for either. */
  boolean awaitAnswer(long nanos) throws InterruptedException {
    if (longLived && !out.awaitEnd(0)) {
      news.tryAcquire(nanos, TimeUnit.NANOSECONDS);
    } else if (!longLived || answer == null) {
      process.waitFor(nanos, TimeUnit.NANOSECONDS);
    }
    if (longLived && answer != null) {
      return true;
    }
    family.note();
    if (process.isAlive()) {
      return false;
    }
    end();
    return true;
  }

  /** A long-lived program's line, or the last of one that has ended. Null if there is none. */
  @Nullable String takeAnswer() {
    String taken = answer;
    answer = null;
    return taken;
  }

  /** The first line that a long-lived program printed beyond its answers, if any. */
  @Nullable String unasked() {
    return unasked;
  }

  /** The end of its standard error, on one line. */
  String errors() {
    return errors.replaceAll("\\p{Cc}", " ").strip();
  }

  int exitCode() throws InterruptedException {
    return process.waitFor();
  }

  /** Ends its input, and gives it a moment to finish by itself. */
  void dismiss() {
    family.note();
    closeInput();
    try {
      process.waitFor(MILLIS_TO_FINISH, TimeUnit.MILLISECONDS);
      out.awaitEnd(MILLIS_TO_DRAIN);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends it and its children, and reads the rest of what it printed. */
  synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    boolean interrupted = Thread.interrupted();
    try {
      family.end();
      if (!err.awaitEnd(MILLIS_TO_DRAIN)) {
        family.endOrphans();
        err.awaitEnd(MILLIS_TO_FINISH);
      }
      out.awaitEnd(MOST_MILLIS_TO_READ);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    closeInput();
    synchronized (LIVING) {
      LIVING.remove(this);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException alreadyEnded) {
      return;
    }
  }

  /**
   * Does not return if Java is ending. Ctrl-C reaches a program as soon as it does Java, and what
   * it kills must not be stored as a point that failed.
   */
  static void yieldToShutdown(int exitCode) throws InterruptedException {
    Thread.sleep(SIGNALLED.contains(exitCode) ? MILLIS_TO_FINISH : 0);
    if (shuttingDown) {
      throw awaitExit();
    }
  }

  private static InterruptedException awaitExit() throws InterruptedException {
    Thread.sleep(Long.MAX_VALUE);
    return new InterruptedException();
  }

  private static void endAll() {
    List<Child> living;
    synchronized (LIVING) {
      shuttingDown = true;
      living = List.copyOf(LIVING);
    }
    living.parallelStream().forEach(Child::end);
  }
}
