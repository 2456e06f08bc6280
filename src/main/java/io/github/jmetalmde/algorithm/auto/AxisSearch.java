package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.util.List;

/**
 * The paper's Laplace move from the best point (MDE2), one variable at a time. It is fast where the
 * variables act separately, however many local minima each has.
 *
 * <p>A far move has two random points of the box as its donors, and looks for a better valley. A
 * near move has a scale of its own for each variable, which grows on a win and shrinks on a loss.
 */
final class AxisSearch extends Searcher {
  private static final int LARGEST_BATCH = 100;
  private static final double FAR_SHARE = 2.0 / 3;
  private static final double FIRST_SCALE = 0.3;
  private static final double LARGEST_SCALE = 0.5;

  // A run ends after this many trials for each variable without a far win.
  private static final int PATIENCE = 100;
  private static final int PATIENCE_WHILE_LEADING = 1000;

  private enum Phase {
    START,
    TRIALS,
    MERGE
  }

  private final Leader leader;
  private final Point centre;

  /** The old centre with every winning move of the last batch made at once. */
  private final double[] merged;

  /** Of each variable's near moves, as a share of its range. */
  private final double[] scale;

  private final int[] variableOf;
  private final boolean[] isFar;
  private Phase phase = Phase.START;
  private int nextVariable;
  private long sinceFarWin;

  AxisSearch(Space space, Draws draws, Leader leader) {
    super(space, draws);
    this.leader = leader;
    centre = space.newPoint();
    merged = new double[centre.x().length];
    scale = new double[merged.length];
    variableOf = new int[space.affordable(Math.min(space.size(), LARGEST_BATCH))];
    isFar = new boolean[variableOf.length];
  }

  @Override
  void startFrom(List<Point> starts) {
    beginRun(starts.get(0));
  }

  private void beginRun(Point start) {
    centre.copyFrom(start);
    for (int j : space.movable()) {
      scale[j] = FIRST_SCALE * space.startShare(j);
    }
    sinceFarWin = 0;
    phase = Phase.TRIALS;
  }

  @Override
  void propose(Batch batch) {
    switch (phase) {
      case START -> space.drawStart(batch.add(), 1, draws);
      case MERGE -> batch.add(merged);
      case TRIALS -> {
        for (int i = 0; i < variableOf.length; i++) {
          int j = space.movable()[nextVariable];
          nextVariable = (nextVariable + 1) % space.size();
          variableOf[i] = j;
          isFar[i] = draws.uniform() < FAR_SHARE;
          batch.add(centre.x())[j] = move(j, isFar[i]);
        }
      }
    }
  }

  private double move(int j, boolean far) {
    double from = centre.x()[j];
    double step = far ? space.farStep(j, draws) : draws.laplace() * scale[j] * space.range(j);
    double to = far ? space.orRedrawn(j, from + step, draws) : space.clamp(j, from + step);
    boolean sameCell =
        space.isWhole(j) && space.declared().rounded(j, to) == space.declared().rounded(j, from);
    return sameCell ? space.neighbour(j, from, step) : to;
  }

  @Override
  void learn(Batch batch) {
    switch (phase) {
      case START -> beginRun(batch.get(0));
      case TRIALS -> phase = takeWinners(batch) > 1 ? Phase.MERGE : nextPhase();
      case MERGE -> {
        if (batch.get(0).beats(centre)) {
          centre.copyFrom(batch.get(0));
        }
        phase = nextPhase();
      }
    }
  }

  private int takeWinners(Batch batch) {
    System.arraycopy(centre.x(), 0, merged, 0, merged.length);
    sinceFarWin += batch.size();
    Point best = centre;
    int winners = 0;
    for (int i = 0; i < batch.size(); i++) {
      Point trial = batch.get(i);
      int j = variableOf[i];
      boolean wins = trial.beats(centre);
      adaptScale(j, isFar[i], wins, trial.x()[j]);
      if (wins) {
        winners++;
        merged[j] = trial.x()[j];
        best = trial.beats(best) ? trial : best;
        sinceFarWin = isFar[i] ? 0 : sinceFarWin;
      }
    }
    if (winners > 0) {
      centre.copyFrom(best);
    }
    return winners;
  }

  private void adaptScale(int j, boolean far, boolean wins, double to) {
    double from = centre.x()[j];
    if (!far) {
      scale[j] =
          wins
              ? Math.min(LARGEST_SCALE, 2 * scale[j])
              : Math.max(space.resolution(j, from), 0.7 * scale[j]);
    } else if (wins) {
      // The new valley has yet to be descended.
      scale[j] = Math.max(scale[j], 0.05 * Math.abs(to - from) / space.range(j));
    }
  }

  private Phase nextPhase() {
    long patience = leader.best().beats(centre) ? PATIENCE : PATIENCE_WHILE_LEADING;
    if (sinceFarWin <= patience * space.size()) {
      return Phase.TRIALS;
    }
    run++;
    return Phase.START;
  }
}
