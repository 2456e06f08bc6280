package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restarted descents on finite differences. It reads the values of the objective and of each
 * constraint, not just the order of points, and on smooth problems that saves most evaluations.
 *
 * <p>This class chooses where each {@link Descent} starts: at a new best point of another search,
 * to polish it; at the best point after a kick, to reach the next valley; or at random.
 */
final class LocalSearch extends Searcher {
  /** A step takes time of the order of the cube of this. */
  private static final int MOST_VARIABLES = 500;

  private static final double FIRST_START_SHARE = 0.2;

  /** Objectives this close, as a share of their size, are equal as far as a descent can tell. */
  private static final double LEVEL = 1e-9;

  private final Leader leader;
  private final Frame wholeBox;
  private final int[] wholeVariables;

  /** Where kicks start: the best point, or a later one that is as good, so as to cross plateaus. */
  private final Point base;

  private Frame frame;
  private @Nullable Descent descent;
  private boolean polishing;

  /** As the last probe chose it; NaN if the next descent must probe. */
  private double differenceStep = Double.NaN;

  // Which best point stood when this run began, which was last polished, and which is the base's.
  private long bestAtStart;
  private long bestPolished;
  private long bestOfBase;

  LocalSearch(Space space, Draws draws, Leader leader) {
    super(space, draws);
    this.leader = leader;
    wholeBox = new Frame(space);
    frame = wholeBox;
    wholeVariables = Arrays.stream(space.movable()).filter(space::isWhole).toArray();
    base = space.newPoint();
  }

  /** Whether a step's matrices are of a size to work with. */
  static boolean suits(Space space) {
    int size = new Frame(space).size();
    return size <= MOST_VARIABLES && space.affordable(size) == size;
  }

  boolean hasRealVariables() {
    return wholeBox.size() > 0;
  }

  /** Whether a descent is under way and has found the best point. */
  boolean runLeads() {
    return descent != null && foundBest();
  }

  private boolean foundBest() {
    return leader.is(this) && leader.changes() > bestAtStart;
  }

  @Override
  boolean competes() {
    return false;
  }

  @Override
  void startFrom(List<Point> starts) {
    descendFrom(starts.get(0));
  }

  @Override
  void propose(Batch batch) {
    if (descent != null) {
      descent.propose(batch, draws);
      return;
    }
    bestAtStart = leader.changes();
    frame = wholeBox;
    polishing =
        hasRealVariables() && run % 2 == 1 && !leader.is(this) && bestPolished != bestAtStart;
    if (polishing) {
      bestPolished = bestAtStart;
      batch.add(leader.best().x());
    } else if (bestAtStart > 0 && draws.uniform() < (wholeVariables.length > 0 ? 0.75 : 0.5)) {
      kick(batch.add(bestOfBase == bestAtStart ? base.x() : leader.best().x()));
    } else {
      space.drawStart(batch.add(), run == 0 ? FIRST_START_SHARE : 1, draws);
      differenceStep = Double.NaN;
    }
  }

  /** Moves two variables on average: whole ones if there are any, since no descent moves those. */
  private void kick(double[] x) {
    int[] choice = wholeVariables.length > 0 ? wholeVariables : space.movable();
    do {
      int j = choice[draws.index(choice.length)];
      double step = space.farStep(j, draws);
      x[j] =
          space.isWhole(j)
              ? space.neighbour(j, x[j], step)
              : space.orRedrawn(j, x[j] + step, draws);
    } while (draws.uniform() < 0.5);
  }

  @Override
  void learn(Batch batch) {
    if (descent == null) {
      descendFrom(batch.get(0));
    } else if (!descent.learn(batch)) {
      differenceStep = descent.differenceStep();
      Frame near = frame.closeUp(leader.best().x());
      if ((polishing || foundBest()) && near.magnifies(frame)) {
        // Differences on the scale of very wide bounds cannot place the minimum precisely.
        frame = near;
        bestAtStart = leader.changes();
        descendFrom(leader.best());
      } else {
        endRun(descent.reached());
      }
    }
  }

  private void descendFrom(Point start) {
    if (hasRealVariables() && isDefined(start)) {
      descent = new Descent(space, frame, leader, start, differenceStep);
    } else {
      endRun(start);
    }
  }

  private void endRun(Point reached) {
    Point best = leader.best();
    if (reached.violation() == best.violation()
        && reached.objective() <= best.objective() + LEVEL * Math.abs(best.objective())) {
      base.copyFrom(reached);
      bestOfBase = leader.changes();
    }
    descent = null;
    run++;
  }
}
