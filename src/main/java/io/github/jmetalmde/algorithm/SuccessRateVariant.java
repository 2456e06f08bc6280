package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.PbestTrialMaker;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/**
 * L-SRTDE. The search's population is the <i>top</i>: the best points found, best first. Targets
 * come from the <i>front</i>, which holds the newest successes. The more trials succeed, the larger
 * F is and the fewer of the top lead. Trials are made and judged in batches, each by the front as
 * it stood: a whole generation, or one trial at a time.
 */
final class SuccessRateVariant implements Variant {
  private static final int SLOTS = 5;

  private final Draws draws;
  private final PbestTrialMaker maker;
  private final Point[] front;
  private final Point[] trials;
  private final Point[] batch;

  /** Places in the front, best first. The front's own order says which member is replaced next. */
  private final Integer[] ranking;

  private final Point[] topAndSuccesses;
  private final Point[] sparePoints;
  private final Integer[] sparePlaces;
  private final Comparator<Integer> byMember = new ByMember();
  private final int[] targets;

  /** The share of its coordinates that each trial took from the mutant. */
  private final double[] takenShares;

  private final double[] memoryCr = new double[SLOTS];
  private final LehmerMean successfulCr = new LehmerMean();
  private double successRate = 0.5;
  private int nextSlot;
  private int nextPlace;

  SuccessRateVariant(Setup setup, boolean immediate, Draws draws) {
    this.draws = draws;
    int size = setup.populationSize();
    maker = new PbestTrialMaker(setup.box(), BoundHandling.REDRAW, draws);
    front = Search.newPoints(size, setup);
    trials = Search.newPoints(size, setup);
    batch = new Point[immediate ? 1 : size];
    ranking = new Integer[size];
    Arrays.setAll(ranking, place -> place);
    topAndSuccesses = new Point[2 * size];
    sparePoints = new Point[2 * size];
    sparePlaces = new Integer[size];
    targets = new int[batch.length];
    takenShares = new double[batch.length];
    Arrays.fill(memoryCr, 1);
  }

  @Override
  public void initialize(Search search) {
    Population top = search.population();
    admit(top, 0);
    for (int i = 0; i < top.size(); i++) {
      front[i].copyFrom(top.get(i));
    }
  }

  @Override
  public void generation(Search search) {
    Population top = search.population();
    int size = top.size();
    int count = Math.min(size, batch.length);
    int leaders = Math.max(2, (int) (0.7 * size * StrictMath.exp(-7 * successRate)));
    double meanF = 0.4 + 0.25 * StrictMath.tanh(5 * successRate);
    int successes = 0;
    int evaluated = count;
    for (int made = 0; made < size && evaluated == count; made += count) {
      System.arraycopy(trials, successes, batch, 0, count);
      makeTrials(top, count, leaders, meanF);
      evaluated = search.evaluate(batch, count);
      for (int end = gatherSuccesses(successes, evaluated); successes < end; successes++) {
        nextPlace %= size;
        front[nextPlace++].copyFrom(trials[successes]);
      }
    }
    admit(top, successes);
    successRate = (double) successes / size;
    if (successes > 0) {
      rememberCr();
    }
    top.setSize((int) ShadeVariant.shrunkSize(trials.length, search));
    rankFront(size, top.size());
  }

  private void makeTrials(Population top, int count, int leaders, double meanF) {
    int size = top.size();
    for (int i = 0; i < count; i++) {
      int x = draws.index(size);
      int p;
      do {
        p = draws.index(leaders);
      } while (p == x);
      int a;
      do {
        a = ranking[drawRank(size)];
      } while (a == p);
      int b;
      do {
        b = draws.index(size);
      } while (b == p || b == a);
      double f;
      do {
        f = meanF + 0.02 * draws.normal();
      } while (f < 0 || f > 1);
      double cr = Math.max(0, Math.min(1, memoryCr[draws.index(SLOTS)] + 0.05 * draws.normal()));
      double[] trial = batch[i].x();
      int taken =
          maker.trial(front[x].x(), top.get(p).x(), front[a].x(), top.get(b).x(), cr, f, f, trial);
      targets[i] = x;
      takenShares[i] = (double) taken / trial.length;
    }
  }

  /** Rank i has the weight exp(−3i / size). An exponential draw keeps that law when it wraps. */
  private int drawRank(int size) {
    return (int) (Math.abs(draws.laplace()) * size / 3) % size;
  }

  /**
   * The batch starts at {@code first} in the trials. Gathers there those that are at least as good
   * as their targets, and says where they end.
   */
  private int gatherSuccesses(int first, int evaluated) {
    int end = first;
    for (int i = 0; i < evaluated; i++) {
      Point target = front[targets[i]];
      if (!target.beats(batch[i])) {
        double gain = ShadeVariant.gain(target, batch[i]);
        if (gain > 0 && Double.isFinite(gain)) {
          successfulCr.add(takenShares[i], gain);
        }
        Population.swap(trials, end++, trials, first + i);
      }
    }
    return end;
  }

  /** Sorts the first {@code count} trials into the top, and leaves the worst in their stead. */
  private void admit(Population top, int count) {
    int size = top.size();
    System.arraycopy(top.members(), 0, topAndSuccesses, 0, size);
    System.arraycopy(trials, 0, topAndSuccesses, size, count);
    StableSort.sort(topAndSuccesses, size + count, sparePoints, Point::bestFirst);
    System.arraycopy(topAndSuccesses, 0, top.members(), 0, size);
    System.arraycopy(topAndSuccesses, size, trials, 0, count);
  }

  private void rememberCr() {
    double mean = successfulCr.isZero() ? 1 : successfulCr.value();
    memoryCr[nextSlot] = (memoryCr[nextSlot] + mean) / 2;
    nextSlot = (nextSlot + 1) % SLOTS;
    successfulCr.clear();
  }

  /** Ranks the front, after dropping all but its best {@code kept}, which keep their order. */
  private void rankFront(int size, int kept) {
    StableSort.sort(ranking, size, sparePlaces, byMember);
    if (kept < size) {
      StableSort.sort(ranking, kept, sparePlaces, Comparator.naturalOrder());
      for (int place = 0; place < kept; place++) {
        Population.swap(front, place, front, ranking[place]);
        ranking[place] = place;
      }
      StableSort.sort(ranking, kept, sparePlaces, byMember);
    }
  }

  private final class ByMember implements Comparator<Integer>, Serializable {
    @Override
    public int compare(Integer one, Integer other) {
      return Point.bestFirst(front[one], front[other]);
    }
  }
}
