package io.github.jmetalmde.cli;

/** What the process tells a script. */
final class ExitCode {
  static final int DONE = 0;

  /** It ran and the answer is no: infeasible, a violation, or failed runs. */
  static final int NO = 1;

  static final int BAD_INPUT = 2;

  /** What Java itself exits with after Ctrl-C. */
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
