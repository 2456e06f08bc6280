package io.github.jmetalmde.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C or a plain kill lets the command finish its output before Java ends. */
final class CtrlC implements AutoCloseable {
  private static final long MOST_SECONDS = 20;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook;

  /** {@code stop} tells the command to finish. */
  CtrlC(Runnable stop) {
    hook = new Thread(() -> stopAndWait(stop), "mde-interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stopAndWait(Runnable stop) {
    stop.run();
    try {
      finished.await(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException javaIsEnding) {
      return;
    }
  }
}
