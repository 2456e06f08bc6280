package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import java.io.Serializable;
import java.util.Arrays;

/** Learns, over one run of the population search, which kind of trial pays, at what F and CR. */
final class TrialMix implements Serializable {
  private static final int MEMORY = 5;
  private static final double SCATTER = 0.1;
  private static final double FADE = 0.9;
  private static final double LEAST_SHARE = 0.05;

  private final Draws draws;
  private final boolean[] isMde5;
  private final Parameter f;
  private final Parameter cr;
  private final Yield mde5 = new Yield();
  private final Yield pbest = new Yield();
  private double mde5Share = 0.5;

  TrialMix(int populationSize, Draws draws) {
    this.draws = draws;
    isMde5 = new boolean[populationSize];
    f = new Parameter(populationSize, 0.5);
    cr = new Parameter(populationSize, 0.9);
  }

  /** Chooses the kind and the parameters of the trial for member {@code i}. */
  void draw(int i) {
    isMde5[i] = draws.uniform() < mde5Share;
    if (!isMde5[i]) {
      int slot = draws.index(MEMORY);
      do {
        f.drawn[i] = Math.min(1, f.remembered[slot] + SCATTER * draws.cauchy());
      } while (!(f.drawn[i] > 0));
      cr.drawn[i] = Math.max(0, Math.min(1, cr.remembered[slot] + SCATTER * draws.normal()));
    }
  }

  boolean isMde5(int i) {
    return isMde5[i];
  }

  double f(int i) {
    return f.drawn[i];
  }

  double cr(int i) {
    return cr.drawn[i];
  }

  /** Notes what trial {@code i} gained; 0 if it lost. */
  void credit(int i, double gain) {
    if (isMde5[i]) {
      mde5.add(gain);
    } else {
      pbest.add(gain);
      f.credit(i, gain);
      cr.credit(i, gain);
    }
  }

  void endBatch() {
    f.remember();
    cr.remember();
    double total = mde5.merit() + pbest.merit();
    if (total > 0) {
      mde5Share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, mde5.merit() / total));
    }
    mde5.fade();
    pbest.fade();
  }

  /** F or CR: each trial's value, and the values that paid in the last few batches. */
  private static final class Parameter implements Serializable {
    private final double[] drawn;
    private final double[] remembered = new double[MEMORY];
    private int nextSlot;
    private double sum;
    private double sumOfSquares;

    Parameter(int populationSize, double first) {
      drawn = new double[populationSize];
      Arrays.fill(remembered, first);
    }

    void credit(int i, double gain) {
      sum += gain * drawn[i];
      sumOfSquares += gain * drawn[i] * drawn[i];
    }

    /** The Lehmer mean leans to large values, against the pull of small steps that win often. */
    void remember() {
      if (sum > 0) {
        remembered[nextSlot] = sumOfSquares / sum;
        nextSlot = (nextSlot + 1) % MEMORY;
      }
      sum = 0;
      sumOfSquares = 0;
    }
  }

  /** The recent gain for each trial of one kind. */
  private static final class Yield implements Serializable {
    private double gain;
    private double trials;

    void add(double gained) {
      gain += gained;
      trials++;
    }

    void fade() {
      gain *= FADE;
      trials *= FADE;
    }

    /** Squared, so that the better kind gets clearly more. */
    double merit() {
      return trials > 0 ? (gain / trials) * (gain / trials) : 0;
    }
  }
}
