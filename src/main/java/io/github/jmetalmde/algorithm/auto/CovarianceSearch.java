package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.algorithm.auto.Gaussian.Sample;
import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Active CMA-ES, restarted with a doubled batch (IPOP). It learns how the variables interact, and
 * so solves rotated and ill-conditioned problems. A large batch sees through ripples and noise.
 */
final class CovarianceSearch extends Searcher {
  private static final int MOST_DOUBLINGS = 9;
  private static final double FIRST_SIGMA = 0.2;
  private static final double START_SHARE = 0.8;
  private static final int FLAT_BATCHES = 3;

  private Gaussian gaussian;
  private TolerantRanking ranking;
  private Sample[] samples;
  private Sample[] ranked;
  private int flatBatches;

  /** It begins with the batch size of run number {@code run}. */
  CovarianceSearch(Space space, Draws draws, int run) {
    super(space, draws);
    this.run = run;
    beginRun(randomStart(), FIRST_SIGMA);
  }

  @Override
  void startFrom(List<Point> starts) {
    beginRun(starts.get(0).x(), FIRST_SIGMA / 2);
  }

  private double[] randomStart() {
    double[] start = space.newPoint().x();
    space.drawStart(start, START_SHARE, draws);
    return start;
  }

  private void beginRun(double[] start, double sigma) {
    int n = space.size();
    long smallest = 4 + (long) (3 * StrictMath.log(n));
    int size = space.affordable(smallest << Math.min(run, MOST_DOUBLINGS));
    gaussian = new Gaussian(space, start, sigma, size);
    ranking = new TolerantRanking(space, size);
    samples = new Sample[size];
    Arrays.setAll(samples, i -> new Sample(n));
    ranked = new Sample[size];
    flatBatches = 0;
  }

  @Override
  void propose(Batch batch) {
    for (Sample sample : samples) {
      gaussian.draw(sample, batch.add(), draws);
    }
  }

  @Override
  void learn(Batch batch) {
    ranking.rank(batch);
    for (int rank = 0; rank < ranked.length; rank++) {
      ranked[rank] = samples[ranking.indexAt(rank)];
    }
    if (!gaussian.update(ranked) || isOver(batch)) {
      run++;
      beginRun(randomStart(), FIRST_SIGMA);
    }
  }

  private boolean isOver(Batch batch) {
    Point best = batch.get(ranking.indexAt(0));
    flatBatches = tie(best, batch.get(ranking.indexAt(batch.size() - 1))) ? flatBatches + 1 : 0;
    int n = space.size();
    return flatBatches >= FLAT_BATCHES
        || gaussian.hasCollapsed()
        || (ranking.isStrict() && isHopeless(best, gaussian.width()))
        || ranking.batchesWithoutProgress() > 30 + 2 * n + 30.0 * n / batch.size();
  }
}
