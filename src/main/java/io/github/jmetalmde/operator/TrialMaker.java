package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;

/** Makes trials over arrays, without allocating. The engine and the jMetal operator share it. */
@Internal
public final class TrialMaker implements Serializable {
  private final Strategy strategy;
  private final MutationScheme scheme;
  private final boolean usesLaplace;
  private final Box box;
  private final Draws draws;
  private final Donors donors;

  public TrialMaker(Strategy strategy, Box box, Draws draws) {
    this.strategy = strategy;
    this.box = box;
    this.draws = draws;
    scheme = strategy.scheme();
    usesLaplace = scheme.usesLaplace();
    donors = new Donors(strategy, box.dimension(), draws);
  }

  /** Sets the target and the best, and picks random members from the first {@code size}. */
  public void pickDonors(Point[] members, int size, int target, int best) {
    donors.setMembers(members, target, best);
    donors.pickAll(size);
  }

  /** Takes the random members as they stand at the front of {@code members}. */
  public void useDonors(Point[] members, int target, int best) {
    donors.setMembers(members, target, best);
    donors.pickInOrder();
  }

  /** Mutation and crossover in one: only the coordinates that crossover takes are computed. */
  public void trial(double[] trial) {
    System.arraycopy(donors.target(), 0, trial, 0, trial.length);
    donors.chooseCoordinates(strategy.crossover(), strategy.cr());
    if (usesLaplace) {
      donors.drawLaplace();
    }
    scheme.mutate(donors, trial);
    confine(trial);
  }

  /** Writes the scheme's whole candidates, within bounds, to {@code into} from {@code first} on. */
  public void candidates(Point[] into, int first) {
    prepareWholeMutant();
    for (int number = 0; number < scheme.candidates(); number++) {
      donors.setCandidate(number);
      scheme.mutate(donors, into[first + number].x());
      confine(into[first + number].x());
    }
  }

  /** The best of the evaluated {@link #candidates}; of equals the last, as in Table 1. */
  public Point bestCandidate(Point[] candidates, int first) {
    Point best = candidates[first];
    for (int number = 1; number < scheme.candidates(); number++) {
      best = best.beats(candidates[first + number]) ? best : candidates[first + number];
    }
    return best;
  }

  /** Writes a whole mutant with the scale factor {@code f}, and says whether it is in bounds. */
  public boolean unconfinedMutant(double f, double[] mutant) {
    prepareWholeMutant();
    donors.setF(f);
    scheme.mutate(donors, mutant);
    for (int j = 0; j < mutant.length; j++) {
      if (!box.contains(j, mutant[j])) {
        return false;
      }
    }
    return true;
  }

  /** Crossover alone, between {@code target} and a {@code mutant} that exists already. */
  public void cross(double[] target, double[] mutant, double[] trial) {
    System.arraycopy(target, 0, trial, 0, trial.length);
    donors.chooseCoordinates(strategy.crossover(), strategy.cr());
    for (int k = 0; k < donors.coordinates(); k++) {
      int j = donors.coordinate(k);
      trial[j] = confined(mutant[j], target, j);
    }
  }

  private void prepareWholeMutant() {
    donors.chooseAllCoordinates();
    if (usesLaplace) {
      donors.drawLaplace();
    }
  }

  private void confine(double[] mutant) {
    for (int k = 0; k < donors.coordinates(); k++) {
      int j = donors.coordinate(k);
      if (!box.contains(j, mutant[j])) {
        mutant[j] = confined(mutant[j], donors.target(), j);
      }
    }
  }

  private double confined(double value, double[] target, int j) {
    return box.contains(j, value)
        ? value
        : strategy.boundHandling().bringBack(value, target[j], box, j, draws);
  }
}
