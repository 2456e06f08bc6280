package io.github.jmetalmde.study.run;

import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.util.JMetalLogger;

/** Lab logs and prints a line or more for every run. That must not mix with a study's results. */
@Internal
public final class QuietLab implements AutoCloseable {
  private static final Object STANDARD_OUTPUT = new Object();
  private static int studies;
  private static @Nullable Level usualLevel;

  private QuietLab() {}

  /** Keeps jMetal's log to warnings until the result is closed. */
  public static synchronized QuietLab log() {
    if (studies++ == 0) {
      usualLevel = JMetalLogger.logger.getLevel();
      if (JMetalLogger.logger.isLoggable(Level.INFO)) {
        JMetalLogger.logger.setLevel(Level.WARNING);
      }
    }
    return new QuietLab();
  }

  @Override
  public void close() {
    restoreLog();
  }

  private static synchronized void restoreLog() {
    if (--studies == 0) {
      JMetalLogger.logger.setLevel(usualLevel);
    }
  }

  /** Runs {@code step}, dropping what this thread prints meanwhile. Other threads are heard. */
  static void withoutPrinting(ExperimentComponent step) throws IOException {
    synchronized (STANDARD_OUTPUT) {
      PrintStream usual = System.out;
      System.setOut(new PrintStream(new OtherThreads(usual), true));
      try {
        step.run();
      } finally {
        System.setOut(usual);
      }
    }
  }

  private static final class OtherThreads extends OutputStream {
    private final Thread muted = Thread.currentThread();
    private final PrintStream out;

    OtherThreads(PrintStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      if (!Thread.currentThread().equals(muted)) {
        out.write(bytes, from, length);
      }
    }
  }
}
