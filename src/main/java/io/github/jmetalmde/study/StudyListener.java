package io.github.jmetalmde.study;

import org.uma.jmetal.util.JMetalLogger;

/** Hears how a study is getting on. Calls may come from any thread, but never two at once. */
public interface StudyListener {
  /** Called once, before the first run. */
  default void started(int runsToDo, int runsKept) {}

  /** A run has been stored, whether it ended normally or threw. */
  default void runFinished(String algorithm, String problem, int run) {}

  /** Something to tell the user, such as a damaged file. It goes to jMetal's log by default. */
  default void warning(String message) {
    JMetalLogger.logger.warning(message);
  }
}
