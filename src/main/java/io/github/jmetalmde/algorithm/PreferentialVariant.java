package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.operator.TrialMaker;
import io.github.jmetalmde.problem.Point;

/**
 * DEPC: each member first crosses with a reserve of rejected points, and only if that fails makes a
 * rand/1/bin trial. Better children replace their members before those trials are made.
 */
final class PreferentialVariant implements Variant {
  private static final double LEAST_F = 0.4;

  /** After so many mutants out of bounds, the last has its stray coordinates redrawn. */
  private static final int MUTANT_ATTEMPTS = 100;

  private final TrialMaker maker;
  private final Draws draws;
  private final Point[] reserve;
  private final Point[] children;
  private final Point[] trials;
  private final int[] targetOfTrial;
  private final double[] mutant;

  PreferentialVariant(Setup setup, Strategy strategy, Draws draws) {
    this.draws = draws;
    maker = new TrialMaker(strategy, setup.box(), draws);
    int size = setup.populationSize();
    reserve = Search.newPoints(size, setup);
    children = Search.newPoints(size, setup);
    trials = Search.newPoints(size, setup);
    targetOfTrial = new int[size];
    mutant = new double[setup.box().dimension()];
  }

  @Override
  public void initialize(Search search) {
    for (Point point : reserve) {
      search.randomize(point);
    }
    search.population().select(reserve, search.evaluate(reserve, reserve.length));
  }

  @Override
  public void generation(Search search) {
    Point[] members = search.population().members();
    for (int i = 0; i < members.length; i++) {
      maker.cross(members[i].x(), reserve[draws.index(reserve.length)].x(), children[i].x());
    }
    int crossed = search.evaluate(children, children.length);
    int needed = 0;
    for (int i = 0; i < crossed; i++) {
      if (children[i].beats(members[i])) {
        Population.swap(members, i, children, i);
      } else {
        targetOfTrial[needed++] = i;
      }
    }
    for (int k = 0; k < needed; k++) {
      makeTrial(members, targetOfTrial[k], trials[k]);
    }
    int tried = search.evaluate(trials, needed);
    for (int k = 0; k < tried; k++) {
      int i = targetOfTrial[k];
      if (!members[i].beats(trials[k])) {
        Population.swap(members, i, trials, k);
      } else if (trials[k].beats(reserve[i])) {
        Population.swap(reserve, i, trials, k);
      }
    }
  }

  private void makeTrial(Point[] members, int target, Point trial) {
    int attempts = 0;
    do {
      maker.pickDonors(members, members.length, target, target);
    } while (!maker.unconfinedMutant(drawF(), mutant) && ++attempts < MUTANT_ATTEMPTS);
    maker.cross(members[target].x(), mutant, trial.x());
  }

  /** Uniform on [−1, −0.4] ∪ [0.4, 1]. */
  private double drawF() {
    double signed = (2 * draws.uniform() - 1) * (1 - LEAST_F);
    return signed + Math.copySign(LEAST_F, signed);
  }
}
