package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Evaluation;
import io.github.jmetalmde.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * One batch on several threads. They take its points in order, so those that were evaluated are
 * always its first ones, as on one thread.
 */
final class ParallelBatch {
  // A run that is stepped has no end at which to shut a pool down. These threads end when idle.
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("mde-evaluation-%d").daemon(true).build());

  private final Evaluation evaluation;
  private final Point[] points;
  private final long firstNumber;
  private final BooleanSupplier halted;
  private int next;
  private int end;
  private @Nullable Throwable thrown;

  ParallelBatch(
      Evaluation evaluation, Point[] points, int count, long firstNumber, BooleanSupplier halted) {
    this.evaluation = evaluation;
    this.points = points;
    this.firstNumber = firstNumber;
    this.halted = halted;
    end = count;
  }

  /** Says how many points were evaluated, up to the first that threw. */
  int evaluate(int threads) {
    ClassLoader classes = Thread.currentThread().getContextClassLoader();
    int helpers = Math.min(threads, end) - 1;
    List<CompletableFuture<?>> working = new ArrayList<>();
    for (int i = 0; i < helpers; i++) {
      working.add(CompletableFuture.runAsync(() -> help(classes), HELPERS));
    }
    work();
    working.forEach(CompletableFuture::join);
    return Math.min(next, end);
  }

  /** Throws what the first point that threw did, if any. */
  void rethrow() {
    if (thrown != null) {
      throw ExceptionUtils.<RuntimeException>asRuntimeException(thrown);
    }
  }

  private void help(ClassLoader classes) {
    Thread.currentThread().setContextClassLoader(classes);
    work();
  }

  private void work() {
    for (int i = take(); i >= 0; i = take()) {
      try {
        evaluation.evaluate(points[i], firstNumber + i);
      } catch (Throwable failure) {
        endAt(i, failure);
      }
    }
  }

  private synchronized int take() {
    return next < end && (firstNumber + next == 0 || !halted.getAsBoolean()) ? next++ : -1;
  }

  private synchronized void endAt(int index, Throwable failure) {
    if (index < end) {
      end = index;
      thrown = failure;
    }
  }
}
