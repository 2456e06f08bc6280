package io.github.jmetalmde.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Deals runs into tasks. A task costs Spark as much as a short run takes, and is lost whole with
 * its worker. So runs that have proved short go together, and all others go alone.
 */
final class Batches {
  private static final double TASK_SECONDS = 0.5;

  /** One driver hands out all tasks, so a large cluster needs longer ones. */
  private static final double TASK_SECONDS_PER_CORE = 0.005;

  /** Bounds the size of a task's result. */
  private static final int MOST_RUNS = 200;

  private final Queue<Order> waiting;
  private final Map<Integer, Double> secondsByPair = new HashMap<>();

  Batches(List<Order> orders) {
    // Every pair's first run comes first, to learn what its others will take.
    waiting =
        new ArrayDeque<>(orders.stream().sorted(Comparator.comparingInt(Order::run)).toList());
  }

  boolean hasNext() {
    return !waiting.isEmpty();
  }

  void took(Order order, double seconds) {
    // Runs of one pair differ, so a long one is remembered for a while.
    secondsByPair.merge(order.pair(), seconds, (before, now) -> Math.max(before / 2, now));
  }

  /** Up to {@code count} tasks for a cluster with {@code cores} cores. */
  List<List<Order>> next(int count, int cores) {
    double seconds = Math.max(TASK_SECONDS, cores * TASK_SECONDS_PER_CORE);
    // The last runs are spread, so that no core idles beside a full batch.
    int most = Math.min(MOST_RUNS, (waiting.size() + count - 1) / count);
    List<List<Order>> tasks = new ArrayList<>();
    while (hasNext() && tasks.size() < count) {
      tasks.add(batch(seconds, most));
    }
    return tasks;
  }

  private List<Order> batch(double seconds, int most) {
    List<Order> batch = new ArrayList<>();
    double left = seconds;
    do {
      left -= expectedSeconds(waiting.element());
      batch.add(waiting.remove());
    } while (hasNext() && batch.size() < most && expectedSeconds(waiting.element()) <= left);
    return batch;
  }

  private double expectedSeconds(Order order) {
    return secondsByPair.getOrDefault(order.pair(), Double.POSITIVE_INFINITY);
  }
}
