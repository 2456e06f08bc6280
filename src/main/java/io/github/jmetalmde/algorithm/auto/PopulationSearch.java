package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Differential evolution with a population that shrinks during a run and doubles at each restart.
 * It is for partly separable and deceptive problems.
 *
 * <p>A trial is either the paper's MDE5 on a variable or two, or current-to-pbest as in SHADE.
 * {@link TrialMix} learns which pays.
 */
final class PopulationSearch extends Searcher {
  private static final int MOST_DOUBLINGS = 6;
  private static final int SMALLEST = 6;
  private static final double EVALUATIONS_PER_MEMBER_DROPPED = 300;

  /** Hard problems need a slow run more than a large one, so two restarts halve the pace too. */
  private static final int MOST_SLOWINGS = 2;

  private static final double PBEST_SHARE = 0.2;

  /** Sorted, best first. */
  private final List<Point> members = new ArrayList<>();

  /** Members that were beaten. They serve as donors, which keeps the steps varied. */
  private final List<double[]> archive = new ArrayList<>();

  private TrialMix mix;
  private int firstSize;
  private boolean populated;
  private long spentBeforeRun;
  private final Point lastMedian;
  private int batchesWithSameMedian;

  PopulationSearch(Space space, Draws draws) {
    super(space, draws);
    lastMedian = space.newPoint();
    beginRun();
  }

  private void beginRun() {
    long smallest = 10 + 4L * Math.min(space.size(), 100);
    firstSize = space.affordable(smallest << Math.min(run, MOST_DOUBLINGS));
    mix = new TrialMix(firstSize, draws);
    members.clear();
    archive.clear();
    populated = false;
    spentBeforeRun = spent;
    batchesWithSameMedian = 0;
  }

  @Override
  void startFrom(List<Point> starts) {
    starts.stream().limit(firstSize - 1L).forEach(this::addMember);
  }

  private void addMember(Point point) {
    Point member = space.newPoint();
    member.copyFrom(point);
    members.add(member);
  }

  @Override
  void propose(Batch batch) {
    if (!populated) {
      for (int i = members.size(); i < firstSize; i++) {
        space.drawStart(batch.add(), 1, draws);
      }
      return;
    }
    for (int i = 0; i < members.size(); i++) {
      double[] trial = batch.add(members.get(i).x());
      mix.draw(i);
      if (mix.isMde5(i)) {
        mde5(i, trial);
      } else {
        currentToPbest(i, mix.f(i), mix.cr(i), trial);
      }
    }
  }

  /** x(r1) + L·|x(best) − x(r2)|, crossed at the rate 1/n. */
  private void mde5(int target, double[] trial) {
    int first = draws.indexOtherThan(members.size(), target, target);
    double[] base = members.get(first).x();
    double[] donor = members.get(draws.indexOtherThan(members.size(), target, first)).x();
    double[] best = members.get(0).x();
    double laplace = draws.laplace();
    int forced = space.movable()[draws.index(space.size())];
    double cr = 1.0 / space.size();
    for (int j : space.movable()) {
      if (j == forced || draws.uniform() < cr) {
        trial[j] = space.orRedrawn(j, base[j] + laplace * Math.abs(best[j] - donor[j]), draws);
      }
    }
  }

  /** x + F·(x(pbest) − x + x(r1) − x(r2)), with r1 more likely the better it is. */
  private void currentToPbest(int target, double f, double cr, double[] trial) {
    int size = members.size();
    double[] leader =
        members.get(draws.index(Math.max(2, (int) Math.round(PBEST_SHARE * size)))).x();
    int first;
    do {
      first = (int) (size * (1 - Math.sqrt(1 - draws.uniform())));
    } while (first == target);
    int second = draws.indexOtherThan(size + archive.size(), target, first);
    double[] plus = members.get(first).x();
    double[] minus = second < size ? members.get(second).x() : archive.get(second - size);
    int forced = space.movable()[draws.index(space.size())];
    for (int j : space.movable()) {
      if (j == forced || draws.uniform() < cr) {
        double from = trial[j];
        double to = from + f * (leader[j] - from) + f * (plus[j] - minus[j]);
        trial[j] = space.contains(j, to) ? to : from + (space.clamp(j, to) - from) / 2;
      }
    }
  }

  @Override
  void learn(Batch batch) {
    if (populated) {
      select(batch);
    } else {
      for (int i = 0; i < batch.size(); i++) {
        addMember(batch.get(i));
      }
      populated = true;
    }
    members.sort(Point::bestFirst);
    shrink();
    if (isOver()) {
      run++;
      beginRun();
    }
  }

  private void select(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      mix.credit(i, placesGained(batch.get(i), i));
    }
    mix.endBatch();
    for (int i = 0; i < batch.size(); i++) {
      Point member = members.get(i);
      if (batch.get(i).beats(member)) {
        archive(member.x());
      }
      if (!member.beats(batch.get(i))) {
        member.copyFrom(batch.get(i));
      }
    }
  }

  /** How many members, from its target upward, a trial beats. Ranks make it free of f's scale. */
  private int placesGained(Point trial, int target) {
    if (!trial.beats(members.get(target))) {
      return 0;
    }
    int low = 0;
    int high = target;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (trial.beats(members.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return target - low + 1;
  }

  private void archive(double[] x) {
    if (archive.size() < members.size()) {
      archive.add(x.clone());
    } else {
      System.arraycopy(x, 0, archive.get(draws.index(archive.size())), 0, x.length);
    }
  }

  private void shrink() {
    double dropped =
        (spent - spentBeforeRun)
            / (EVALUATIONS_PER_MEMBER_DROPPED * (1 << Math.min(run, MOST_SLOWINGS)));
    long size = Math.max(SMALLEST, Math.round(firstSize - dropped));
    while (members.size() > size) {
      members.remove(members.size() - 1);
    }
    while (archive.size() > size) {
      archive.remove(archive.size() - 1);
    }
  }

  private boolean isOver() {
    Point best = members.get(0);
    Point worst = members.get(members.size() - 1);
    Point median = members.get(members.size() / 2);
    batchesWithSameMedian = tie(median, lastMedian) ? batchesWithSameMedian + 1 : 0;
    lastMedian.copyFrom(median);
    return tie(best, worst)
        || space.coincide(best, worst)
        || isHopeless(best, space.distance(best, worst))
        || batchesWithSameMedian > 50 + 10 * space.size();
  }
}
