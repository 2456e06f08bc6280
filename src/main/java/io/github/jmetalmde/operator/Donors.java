package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.Arrays;

/** What a {@link MutationScheme} may read to make one mutant. Never write to its arrays. */
public final class Donors implements Serializable {
  private final Draws draws;
  private final int[] picked;
  private final int[] chosen;
  private final double[] factors;
  private final Laplace laplace;
  private Point[] members = {};
  private int target;
  private int best;
  private int chosenCount;
  private int candidate;
  private double f;

  Donors(Strategy strategy, int dimension, Draws draws) {
    this.draws = draws;
    picked = new int[strategy.scheme().randomMembers()];
    chosen = new int[dimension];
    laplace = strategy.laplace();
    factors = new double[laplace.perCoordinate() ? dimension : 1];
    f = strategy.f();
  }

  /** How many coordinates the mutant needs. */
  public int coordinates() {
    return chosenCount;
  }

  /** The index of the {@code k}th coordinate that the mutant needs. */
  public int coordinate(int k) {
    return chosen[k];
  }

  /** Random member number {@code k}, counted from 0: the paper's x(r1) is {@code random(0)}. */
  public double[] random(int k) {
    return members[picked[k]].x();
  }

  /** The best member of the population. */
  public double[] best() {
    return members[best].x();
  }

  /** The member that the trial will compete with. */
  public double[] target() {
    return members[target].x();
  }

  /** The classic scale factor F. */
  public double f() {
    return f;
  }

  /** The Laplace factor L for coordinate {@code j}. All candidates get the same. */
  public double laplace(int j) {
    return factors[factors.length == 1 ? 0 : j];
  }

  /** Which of the scheme's {@link MutationScheme#candidates()} is wanted, counted from 0. */
  public int candidate() {
    return candidate;
  }

  /** A new number from the run's generator, uniform on [0, 1). */
  public double uniform() {
    return draws.uniform();
  }

  void chooseCoordinates(Crossover crossover, double rate) {
    chosenCount = crossover.choose(rate, draws, chosen);
  }

  void chooseAllCoordinates() {
    for (int j = 0; j < chosen.length; j++) {
      chosen[j] = j;
    }
    chosenCount = chosen.length;
  }

  void setMembers(Point[] population, int targetIndex, int bestIndex) {
    // Storing a reference costs a write barrier, and this one seldom changes.
    if (members != population) {
      members = population;
    }
    target = targetIndex;
    best = bestIndex;
  }

  /** Picks random member {@code k} from the first {@code size}, unlike those picked before it. */
  void pick(int k, int size) {
    int index;
    boolean taken;
    do {
      index = draws.index(size);
      taken = index == target;
      for (int earlier = 0; earlier < k; earlier++) {
        taken |= index == picked[earlier];
      }
    } while (taken);
    picked[k] = index;
  }

  void pickAll(int size) {
    for (int k = 0; k < picked.length; k++) {
      pick(k, size);
    }
  }

  void pickInOrder() {
    Arrays.setAll(picked, k -> k);
  }

  void drawLaplace() {
    if (factors.length == 1) {
      factors[0] = laplace.scale() * draws.laplace();
      return;
    }
    for (int k = 0; k < chosenCount; k++) {
      factors[chosen[k]] = laplace.scale() * draws.laplace();
    }
  }

  void setCandidate(int number) {
    candidate = number;
  }

  void setF(double value) {
    f = value;
  }
}
