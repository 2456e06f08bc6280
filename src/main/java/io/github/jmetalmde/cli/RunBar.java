package io.github.jmetalmde.cli;

import java.io.IOException;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only on a terminal. */
final class RunBar implements AutoCloseable {
  private @Nullable ProgressBar bar;

  void start(String task, int runs) {
    if (runs > 1 && onTerminal()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(runs)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .clearDisplayOnFinish()
              .build();
    }
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  // Asking takes a native library, so the launcher says it where it can.
  static boolean onTerminal() {
    String told = System.getProperty("mde.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      return TerminalProvider.load("jni").isSystemStream(SystemStream.Error);
    } catch (IOException | LinkageError unknown) {
      return false;
    }
  }
}
