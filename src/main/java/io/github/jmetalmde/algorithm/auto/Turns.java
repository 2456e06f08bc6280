package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the evaluations among the searches, one batch at a time. Each has a clock, and the one
 * whose clock is lowest goes next. A batch advances the clock by its size over the search's weight,
 * so a weight is a share of the evaluations. Nothing depends on a budget.
 */
@Internal
public final class Turns implements Serializable {
  private final Space space;
  private final Batch batch;
  private final List<double[]> starts;

  /** In the order in which they win ties. */
  private final List<Searcher> searchers = new ArrayList<>();

  private final Leader overall;

  /** Among the searches that {@linkplain Searcher#competes compete}. */
  private final Leader global;

  private @Nullable Point bestStart;

  /** Whose batch it is; null for the user's start points. */
  private @Nullable Searcher current;

  private Turns(Space space, List<double[]> starts) {
    this.space = space;
    this.starts = starts;
    batch = new Batch(space);
    overall = new Leader(space);
    global = new Leader(space);
  }

  /** AutoMDE. Each search gets a random stream of its own. */
  public static Turns ofAllSearches(Space space, List<double[]> starts, Draws seeds) {
    var turns = new Turns(space, starts);
    turns.searchers.add(new CovarianceSearch(space, new Draws(seeds.bits()), 0));
    turns.searchers.add(new AxisSearch(space, new Draws(seeds.bits()), turns.global));
    turns.searchers.add(new PopulationSearch(space, new Draws(seeds.bits())));
    if (LocalSearch.suits(space)) {
      turns.searchers.add(0, new LocalSearch(space, new Draws(seeds.bits()), turns.overall));
    }
    if (GroupSearch.suits(space)) {
      turns.searchers.add(new GroupSearch(space, new Draws(seeds.bits()), turns.overall));
    }
    return turns;
  }

  /** CMA-ES with restarts. */
  public static Turns ofCovarianceSearch(Space space, List<double[]> starts, Draws seeds) {
    var turns = new Turns(space, starts);
    turns.searchers.add(new CovarianceSearch(space, new Draws(seeds.bits()), 0));
    return turns;
  }

  /** The points to evaluate next: the same ones until {@link #tell} is called. */
  public Batch ask() {
    if (batch.size() > 0) {
      return batch;
    }
    if (bestStart == null && !starts.isEmpty()) {
      starts.forEach(batch::add);
      return batch;
    }
    Searcher next = searchers.get(0);
    for (int i = 1; i < searchers.size(); i++) {
      next = searchers.get(i).clock < next.clock ? searchers.get(i) : next;
    }
    current = next;
    next.propose(batch);
    return batch;
  }

  /** Takes up the batch. If fewer points were {@code evaluated} than it has, the run is over. */
  public void tell(int evaluated) {
    if (evaluated > 0) {
      if (current == null) {
        takeStarts(evaluated);
      } else {
        takeTurn(current, evaluated);
      }
    }
    batch.clear();
  }

  private void takeStarts(int evaluated) {
    List<Point> sorted = new ArrayList<>();
    for (int i = 0; i < evaluated; i++) {
      sorted.add(space.newPoint());
      sorted.get(i).copyFrom(batch.get(i));
    }
    sorted.sort(Point::bestFirst);
    bestStart = sorted.get(0);
    overall.offer(bestStart, null);
    searchers.forEach(searcher -> searcher.startFrom(sorted));
  }

  private void takeTurn(Searcher searcher, int evaluated) {
    Point best = batch.get(0);
    for (int i = 1; i < evaluated; i++) {
      best = batch.get(i).beats(best) ? batch.get(i) : best;
    }
    if (searcher.spent == 0 || best.beats(searcher.record)) {
      searcher.record.copyFrom(best);
      overall.offer(best, searcher);
      if (searcher.competes()) {
        global.offer(best, searcher);
      }
    }
    searcher.spent += evaluated;
    if (evaluated == batch.size()) {
      searcher.learn(batch);
      searcher.clock += evaluated / weight(searcher);
    }
  }

  private double weight(Searcher searcher) {
    if (searcher instanceof LocalSearch local) {
      return localWeight(local);
    }
    if (searcher instanceof GroupSearch groups) {
      return groups.hasNothingToAdd() ? 0 : 8;
    }
    // The axis search leads early on nearly every problem, while the covariance is being learnt.
    if (searcher instanceof CovarianceSearch && searcher.run == 0) {
      return 32;
    }
    if (global.is(searcher)) {
      return 8;
    }
    return searcher instanceof AxisSearch ? 1 : 2;
  }

  // It opens the run, since on a smooth problem nothing else is needed. Where it does not pay, it
  // costs 100n evaluations and 8% of the rest; with constraints, 1000n and 8%.
  private double localWeight(LocalSearch local) {
    boolean constrained = space.constraints() > 0;
    double perVariable = (double) local.spent / space.size();
    if (local.hasRealVariables() && perVariable < 100 && (constrained || local.run == 0)) {
      return Double.POSITIVE_INFINITY;
    }
    if (local.hasRealVariables() && perVariable < 1000 && constrained) {
      return 16;
    }
    return local.runLeads() ? 8 : 1;
  }

  /** The best start point, if any, and the best point of each search that has had a turn. */
  public List<Point> leaders() {
    return Stream.concat(
            Stream.ofNullable(bestStart),
            searchers.stream().filter(one -> one.spent > 0).map(one -> one.record))
        .toList();
  }
}
