package io.github.jmetalmde.run;

import io.github.jmetalmde.algorithm.Handling;
import io.github.jmetalmde.algorithm.Supervisor;
import io.github.jmetalmde.problem.Answer;
import io.github.jmetalmde.problem.Evaluation;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.user.Result;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between one run and its problem. It answers from the history where it can, stores what is
 * new, and knows the best point at every moment, for when the run itself cannot be asked.
 */
final class Watch implements Supervisor {
  private static final long NANOS_OF_DOUBT = TimeUnit.SECONDS.toNanos(1);

  /** An evaluation that failed, and where the history's file ended before it. */
  private record Failure(long nanos, long offset) {}

  private final Plan plan;
  private final long seed;
  private final @Nullable History history;
  private final Consumer<String> warnings;

  private volatile @Nullable Evaluator evaluator;
  private volatile @Nullable Copies copies;
  private volatile long startNanos = System.nanoTime();

  private final Deque<Failure> recentFailures = new ArrayDeque<>();
  private boolean closed;
  private long evaluations;
  private long replayed;
  private long failed;
  private final Earliest best = new Earliest();
  private final Earliest firstFailed = new Earliest();
  private final Earliest fatal = new Earliest();

  Watch(Plan plan, long seed, @Nullable History history, Consumer<String> warnings) {
    this.plan = plan;
    this.seed = seed;
    this.history = history;
    this.warnings = warnings;
  }

  @Override
  public Handling handling(Handling built) {
    return new Handling(plan.threads(), plan.skipsFailures(), null);
  }

  @Override
  public Optional<double[]> start() {
    return plan.start();
  }

  @Override
  public void warn(String warning) {
    warnings.accept(warning);
  }

  @Override
  public Evaluation evaluation(Evaluator given) {
    Copies each = plan.threads() > 1 ? new Copies(plan.job(), given) : null;
    Evaluation problem = each == null ? given : each;
    copies = each;
    startNanos = System.nanoTime();
    evaluator = given;
    History kept = history;
    return kept == null
        ? (point, number) -> {
          ask(problem, given, point, number);
          note(given, point, number, true);
        }
        : (point, number) -> replayOrAsk(kept, problem, given, point, number);
  }

  private void replayOrAsk(
      History kept, Evaluation problem, Evaluator reader, Point point, long number) {
    long key = Row.key(seed, number, reader.variables(point));
    Result stored = kept.find(key);
    if (stored == null) {
      ask(problem, reader, point, number);
    } else {
      reader.restore(point, stored.answer());
    }
    synchronized (this) {
      replayed += stored == null ? 0 : 1;
      note(reader, point, number, stored == null);
      if (stored == null) {
        kept.add(new Row(seed, number + 1, plan.statement().result(reader.answer(point)), key));
      }
    }
  }

  private void ask(Evaluation problem, Evaluator reader, Point point, long number) {
    try {
      problem.evaluate(point, number);
    } catch (Throwable thrown) {
      synchronized (this) {
        fatal.offer(reader, point, number);
      }
      throw thrown;
    }
    if (plan.job().terms().negates()) {
      point.negate();
    }
  }

  private synchronized void note(Evaluator reader, Point point, long number, boolean fresh) {
    if (closed) {
      // The evaluation may have been cut short, so its value is not to be trusted.
      throw new CancellationException("The run has ended.");
    }
    evaluations++;
    if (fresh && point.failure() != null) {
      keepOnlyRecentFailures();
      recentFailures.add(new Failure(System.nanoTime(), history == null ? 0 : history.length()));
    }
    Answer leader = best.answer;
    if (point.violation() == Double.POSITIVE_INFINITY) {
      failed++;
      firstFailed.offer(reader, point, number);
    } else if (leader == null
        || Feasibility.beats(
            point.objective(), point.violation(), leader.objective(), leader.violation())) {
      best.take(reader, point, number);
    } else if (point.objective() == leader.objective() && point.violation() == leader.violation()) {
      best.offer(reader, point, number);
    }
  }

  synchronized Standing standing() {
    return new Standing(
        evaluations, result(best), failed, failed == 0 ? null : result(firstFailed));
  }

  /** How many of the evaluations the history answered. */
  synchronized long replayed() {
    return replayed;
  }

  /** The point whose evaluation threw, or nothing. */
  synchronized String fatalPoint() {
    Result point = result(fatal);
    return point == null ? "" : point.point();
  }

  private @Nullable Result result(Earliest held) {
    return held.answer == null ? null : plan.statement().result(held.answer);
  }

  /** Since the run began to evaluate; 0 while its problem is still being built. */
  double seconds() {
    return evaluator == null ? 0 : (System.nanoTime() - startNanos) / 1e9;
  }

  /** From now on nothing is counted or stored. */
  synchronized void close() {
    closed = true;
  }

  /**
   * Takes back the failures of the last second. Ctrl-C reaches a problem's processes before this
   * one can notice it, and a point that it killed must be evaluated again.
   */
  synchronized void forgetRecentFailures() {
    keepOnlyRecentFailures();
    if (history != null && !recentFailures.isEmpty()) {
      history.forgetFailures(seed, recentFailures.getFirst().offset());
    }
    evaluations -= recentFailures.size();
    failed -= recentFailures.size();
    recentFailures.clear();
  }

  private void keepOnlyRecentFailures() {
    long since = System.nanoTime() - NANOS_OF_DOUBT;
    while (!recentFailures.isEmpty() && recentFailures.getFirst().nanos() - since < 0) {
      recentFailures.removeFirst();
    }
  }

  /** Closes the copies of the problem and, for a run that cannot, the original. */
  void release(boolean original) {
    Copies each = copies;
    Evaluator first = evaluator;
    if (each != null) {
      each.release();
    }
    if (original && first != null) {
      plan.job().release(first.problem());
    }
  }

  /** Of several points, the one that a single thread would have met first. */
  private static final class Earliest {
    private @Nullable Answer answer;
    private long number = Long.MAX_VALUE;

    void offer(Evaluator reader, Point point, long its) {
      if (its < number) {
        take(reader, point, its);
      }
    }

    void take(Evaluator reader, Point point, long its) {
      answer = reader.answer(point);
      number = its;
    }
  }
}
