package io.github.jmetalmde.run;

import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.user.Result;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes each run on a thread of its own and waits for it. So a run can be shown as it goes, and
 * left behind with its best point saved, even if its problem never returns.
 */
@Internal
public final class Solver {
  /** How long after the time limit an evaluation may still return. */
  private static final double SECONDS_OF_GRACE = 1;

  private static final long MILLIS_BETWEEN_LOOKS = 50;
  private static final long MILLIS_TO_RELEASE = 3000;

  /** Hears of a run while it goes on. Warnings come from any thread. */
  public interface Listener {
    void progress(long seed, Standing standing);

    void warning(String warning);
  }

  private final Plan plan;
  private final @Nullable History history;
  private final Listener listener;
  private final double secondsAllowed;
  private volatile boolean interrupted;

  public Solver(Plan plan, @Nullable History history, Listener listener) {
    this.plan = plan;
    this.history = history;
    this.listener = listener;
    secondsAllowed =
        plan.job().settings().get("seconds") instanceof Double limit
            ? limit + SECONDS_OF_GRACE
            : Double.POSITIVE_INFINITY;
  }

  /** Ends the current run at once, and any later one. Any thread may call it. */
  public void interrupt() {
    interrupted = true;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public Ending run(long seed) {
    var watch = new Watch(plan, seed, history, listener::warning);
    var run = new FutureTask<>(() -> evaluate(seed, watch));
    Thread running = daemon(run);
    running.start();
    while (!interrupted && watch.seconds() < secondsAllowed) {
      try {
        running.join(MILLIS_BETWEEN_LOOKS);
        if (run.isDone()) {
          Outcome outcome = run.get();
          return ending(seed, watch, Names.of(outcome.reason()), outcome.seconds(), null);
        }
        showProgress(seed, watch);
      } catch (InterruptedException asked) {
        interrupted = true;
      } catch (ExecutionException thrown) {
        if (!(thrown.getCause() instanceof RunFailedException failure)) {
          throw ExceptionUtils.<RuntimeException>asRuntimeException(thrown.getCause());
        }
        return ending(seed, watch, Ending.FAILED, watch.seconds(), failure);
      }
    }
    double seconds = watch.seconds();
    watch.close();
    if (interrupted) {
      watch.forgetRecentFailures();
    }
    abandon(run, watch);
    if (interrupted) {
      return ending(seed, watch, Ending.INTERRUPTED, seconds, null);
    }
    listener.warning("An evaluation had not returned when the time was up, and was given up.");
    return ending(seed, watch, Names.of(StopReason.TIME), seconds, null);
  }

  private void showProgress(long seed, Watch watch) {
    try {
      listener.progress(seed, watch.standing());
    } catch (OutOfMemoryError filledByTheRun) {
      // The run is about to fail too, and it can say what was too large.
    }
  }

  private Outcome evaluate(long seed, Watch watch) {
    try {
      return plan.job().run(seed, (evaluation, objective, violation) -> {}, watch);
    } finally {
      watch.release(false);
    }
  }

  private static void abandon(FutureTask<Outcome> run, Watch watch) {
    // Closing a user's problem may hang as its evaluation does.
    Thread releasing = daemon(() -> watch.release(true));
    releasing.start();
    run.cancel(true);
    try {
      releasing.join(MILLIS_TO_RELEASE);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "mde-run");
    thread.setDaemon(true);
    return thread;
  }

  private Ending ending(
      long seed, Watch watch, String stop, double seconds, @Nullable RunFailedException failure) {
    Standing standing = watch.standing();
    Standing stored = history == null ? Standing.NONE : history.foundAtOpening(seed);
    Result storedBest = stored.best();
    if (storedBest != null && standing.isBeatenBy(storedBest)) {
      standing = standing.withBest(storedBest);
      listener.warning(
          "The best point of seed %s is a stored one that this run did not come to."
              .formatted(seed));
    }
    if (watch.replayed()
        < Math.min(stored.evaluations(), standing.evaluations() - plan.threads())) {
      listener.warning(
          ("Seed %s used only %s of its %s stored evaluations: the algorithm, its settings or its"
                  + " release differ, or it plans by its budget. All count towards the best.")
              .formatted(seed, watch.replayed(), stored.evaluations()));
    }
    return new Ending(seed, standing, stop, seconds, failure, watch.fatalPoint());
  }
}
