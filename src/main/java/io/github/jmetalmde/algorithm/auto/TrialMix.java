package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import java.io.Serializable;
import java.util.Arrays;

/** Learns, over one run of the population search, which kind of trial pays and with what F. */
final class TrialMix implements Serializable {
  private static final int MEMORY = 5;
  private static final double FADE = 0.9;
  private static final double LEAST_SHARE = 0.05;

  private final Draws draws;
  private final double[] rememberedF = new double[MEMORY];
  private int nextSlot;

  private final boolean[] isMde5;
  private final double[] f;

  private final Yield mde5 = new Yield();
  private final Yield pbest = new Yield();
  private double mde5Share = 0.5;
  private double gainTimesF;
  private double gainTimesSquaredF;

  TrialMix(int populationSize, Draws draws) {
    this.draws = draws;
    Arrays.fill(rememberedF, 0.5);
    isMde5 = new boolean[populationSize];
    f = new double[populationSize];
  }

  /** Chooses the kind and the parameters of the trial for member {@code i}. */
  void draw(int i) {
    isMde5[i] = draws.uniform() < mde5Share;
    if (!isMde5[i]) {
      int slot = draws.index(MEMORY);
      do {
        f[i] = Math.min(1, rememberedF[slot] + 0.1 * draws.cauchy());
      } while (!(f[i] > 0));
    }
  }

  boolean isMde5(int i) {
    return isMde5[i];
  }

  double f(int i) {
    return f[i];
  }

  /** Notes what trial {@code i} gained; 0 if it lost. */
  void credit(int i, double gain) {
    (isMde5[i] ? mde5 : pbest).add(gain);
    if (!isMde5[i]) {
      gainTimesF += gain * f[i];
      gainTimesSquaredF += gain * f[i] * f[i];
    }
  }

  void endBatch() {
    if (gainTimesF > 0) {
      // The Lehmer mean leans to large F, against the pull of small steps that win often.
      rememberedF[nextSlot] = gainTimesSquaredF / gainTimesF;
      nextSlot = (nextSlot + 1) % MEMORY;
    }
    gainTimesF = 0;
    gainTimesSquaredF = 0;
    double total = mde5.merit() + pbest.merit();
    if (total > 0) {
      mde5Share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, mde5.merit() / total));
    }
    mde5.fade();
    pbest.fade();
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
