package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restarted descents on finite differences. It alone reads the values of the objective and of each
 * constraint, not just the order of points, and on smooth problems that saves most evaluations.
 * This class chooses where each {@link LocalRun} starts. A run holds the whole variables fixed.
 */
final class LocalSearch extends Searcher {
  /** A step takes time of the order of the cube of this. */
  private static final int MOST_VARIABLES = 500;

  private static final double NEIGHBOURHOOD = 0.1;
  private static final double FIRST_START_SHARE = 0.2;

  private final Leader leader;
  private final Frame wholeBox;
  private final int[] wholeVariables;
  private Frame frame;
  private @Nullable LocalRun run;
  private int finishedRuns;
  private boolean opening = true;

  /** As the last probe chose it; NaN if the next run must probe. */
  private double differenceStep = Double.NaN;

  /** Which best point stood when this run began, and which was last polished. */
  private long bestAtStart;

  private long polished;

  LocalSearch(Space space, Draws draws, Leader leader) {
    super(space, draws);
    this.leader = leader;
    wholeBox = new Frame(space);
    frame = wholeBox;
    wholeVariables = Arrays.stream(space.movable()).filter(space::isWhole).toArray();
  }

  /** Whether a step's matrices are of a size to work with. */
  static boolean suits(Space space) {
    int size = new Frame(space).size();
    return size <= MOST_VARIABLES && space.affordable(size) == size;
  }

  boolean hasRealVariables() {
    return wholeBox.size() > 0;
  }

  /** Its close-ups count as part of it. */
  boolean inFirstRun() {
    return opening;
  }

  /** Whether a run is under way and has found the best point. */
  boolean runLeads() {
    return run != null && foundBest();
  }

  private boolean foundBest() {
    return leader.is(this) && leader.changes() > bestAtStart;
  }

  @Override
  void startFrom(List<Point> starts) {
    beginRun(starts.get(0));
  }

  @Override
  void propose(Batch batch) {
    if (run != null) {
      run.propose(batch, draws);
      return;
    }
    bestAtStart = leader.changes();
    frame = wholeBox;
    if (hasRealVariables()
        && finishedRuns % 2 == 1
        && !leader.is(this)
        && polished != bestAtStart) {
      polished = bestAtStart;
      batch.add(leader.best().x());
    } else if (bestAtStart > 0 && draws.uniform() < (wholeVariables.length > 0 ? 0.75 : 0.5)) {
      perturb(batch.add(leader.best().x()));
    } else {
      space.drawStart(batch.add(), finishedRuns == 0 ? FIRST_START_SHARE : 1, draws);
      differenceStep = Double.NaN;
    }
  }

  /** Moves a whole variable or a few by one, for the run to fit the rest; or else all a little. */
  private void perturb(double[] x) {
    if (wholeVariables.length == 0) {
      for (int j : space.movable()) {
        x[j] = space.orRedrawn(j, x[j] + NEIGHBOURHOOD * draws.laplace() * space.range(j), draws);
      }
      return;
    }
    do {
      int j = wholeVariables[draws.index(wholeVariables.length)];
      x[j] = space.neighbour(j, x[j], draws.uniform() - 0.5);
    } while (draws.uniform() < 0.5);
  }

  @Override
  void learn(Batch batch) {
    if (run == null) {
      beginRun(batch.get(0));
    } else if (!run.learn(batch)) {
      differenceStep = run.differenceStep();
      Frame near = frame.closeUp(leader.best().x());
      if (foundBest() && near.magnifies(frame)) {
        // Differences on the scale of very wide bounds cannot place the minimum precisely.
        frame = near;
        bestAtStart = leader.changes();
        beginRun(leader.best());
      } else {
        endRun();
      }
    }
  }

  private void beginRun(Point start) {
    if (hasRealVariables() && isDefined(start)) {
      run = new LocalRun(space, frame, leader, start, differenceStep);
    } else {
      endRun();
    }
  }

  private void endRun() {
    run = null;
    finishedRuns++;
    opening = false;
  }
}
