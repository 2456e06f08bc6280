package io.github.jmetalmde.cli;

import io.github.jmetalmde.study.StudyListener;
import java.io.PrintWriter;

/** Tells standard error how a study is getting on. */
final class StudyProgress implements StudyListener, AutoCloseable {
  private final PrintWriter err;
  private final RunBar bar = new RunBar();
  private int remaining;

  StudyProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void started(int runsToDo, int runsKept) {
    err.println("Runs to do: " + runsToDo + (runsKept == 0 ? "" : "; already stored: " + runsKept));
    remaining = runsToDo;
    bar.start("Runs", runsToDo);
  }

  @Override
  public void runFinished(String algorithm, String problem, int run) {
    bar.step();
    if (--remaining == 0) {
      bar.close();
    }
  }

  @Override
  public void warning(String message) {
    err.println("Warning: " + message);
  }

  @Override
  public void close() {
    bar.close();
  }
}
