package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Point;
import java.util.Arrays;

/** ODE: classic generations, and now and then the best of the members and their opposites. */
final class OppositionVariant implements Variant {
  private final SchemeVariant classic;
  private final double jumpingRate;
  private final Draws draws;
  private final Box box;
  private final Box initialBox;
  private final double[] lowest;
  private final double[] highest;

  /** The opposites at the front, and behind them room for the members. */
  private final Point[] pool;

  OppositionVariant(Setup setup, Strategy strategy, double jumpingRate, Draws draws) {
    classic = new SchemeVariant(setup, strategy, draws);
    this.jumpingRate = jumpingRate;
    this.draws = draws;
    box = setup.box();
    initialBox = setup.initialBox();
    lowest = new double[box.dimension()];
    highest = new double[box.dimension()];
    int size = setup.populationSize();
    pool = Arrays.copyOf(Search.newPoints(size, setup), 2 * size);
  }

  @Override
  public void initialize(Search search) {
    Arrays.setAll(lowest, initialBox::lower);
    Arrays.setAll(highest, initialBox::upper);
    keepBestWithOpposites(search);
  }

  @Override
  public void generation(Search search) {
    classic.generation(search);
    if (draws.uniform() < jumpingRate) {
      measureRange(search.population());
      keepBestWithOpposites(search);
    }
  }

  private void measureRange(Population population) {
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (Point member : population.members()) {
      double[] x = member.x();
      for (int j = 0; j < x.length; j++) {
        lowest[j] = Math.min(lowest[j], x[j]);
        highest[j] = Math.max(highest[j], x[j]);
      }
    }
  }

  private void keepBestWithOpposites(Search search) {
    Point[] members = search.population().members();
    int size = members.length;
    for (int i = 0; i < size; i++) {
      double[] x = members[i].x();
      double[] opposite = pool[i].x();
      for (int j = 0; j < x.length; j++) {
        opposite[j] = box.clamp(j, lowest[j] + (highest[j] - x[j]));
      }
    }
    // A batch that is cut short ends the run, so its unused points are not needed again.
    int evaluated = search.evaluate(pool, size);
    System.arraycopy(members, 0, pool, evaluated, size);
    Population.gatherBest(pool, evaluated + size, size);
    System.arraycopy(pool, 0, members, 0, size);
    System.arraycopy(pool, size, pool, 0, evaluated);
  }
}
