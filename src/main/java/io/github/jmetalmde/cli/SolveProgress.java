package io.github.jmetalmde.cli;

import io.github.jmetalmde.report.run.RunText;
import io.github.jmetalmde.run.Solver;
import io.github.jmetalmde.run.Standing;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells standard error how a long solve is getting on. A terminal gets one line that changes. A log
 * gets a line after 5, 10 and 20 seconds and so on, and then one a minute.
 */
final class SolveProgress implements Solver.Listener {
  private static final double SECONDS_ON_TERMINAL = 0.5;
  private static final double FIRST_SECONDS_IN_LOG = 5;
  private static final double MOST_SECONDS_IN_LOG = 60;

  private final PrintWriter err;
  private final long firstSeed;
  private final int runs;
  private final long startNanos = System.nanoTime();
  private final Set<String> warned = new HashSet<>();
  private double due = SECONDS_ON_TERMINAL;
  private int shown;

  SolveProgress(PrintWriter err, long firstSeed, int runs) {
    this.err = err;
    this.firstSeed = firstSeed;
    this.runs = runs;
  }

  @Override
  public void progress(long seed, Standing standing) {
    progress(seed, standing, (System.nanoTime() - startNanos) / 1e9);
  }

  synchronized void progress(long seed, Standing standing, double seconds) {
    if (seconds < due) {
      return;
    }
    String line =
        "%s s: %s%s"
            .formatted(
                (long) seconds,
                runs == 1 ? "" : "run " + (seed - firstSeed + 1) + " of " + runs + ", ",
                RunText.progress(standing));
    if (RunBar.onTerminal()) {
      clear();
      err.print(line);
      shown = line.length();
      due = seconds + SECONDS_ON_TERMINAL;
    } else if (seconds < FIRST_SECONDS_IN_LOG) {
      due = FIRST_SECONDS_IN_LOG;
    } else {
      err.println(line);
      due = seconds + Math.min(seconds, MOST_SECONDS_IN_LOG);
    }
    err.flush();
  }

  /** Gives each warning once, however many runs have cause for it. */
  @Override
  public synchronized void warning(String warning) {
    if (warned.add(warning)) {
      tell("Warning: " + warning);
    }
  }

  synchronized void tell(String text) {
    clear();
    err.println(text.stripTrailing());
    err.flush();
  }

  /** Makes room for other output. */
  synchronized void clear() {
    if (shown > 0) {
      // The terminal has put ^C after the line, if that was pressed.
      err.print("\r" + " ".repeat(shown + 2) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
