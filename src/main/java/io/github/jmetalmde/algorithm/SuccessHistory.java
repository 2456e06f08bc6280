package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import java.io.Serializable;
import java.util.Arrays;

/** SHADE's memory of the F and CR that made better trials, and the draws around them. */
final class SuccessHistory implements Serializable {
  private static final double DEVIATION = 0.1;

  /** Marks a slot in which only CR = 0 succeeded. It gives 0 while it is so marked. */
  private static final double TERMINAL = -1;

  private final ShadeRules rules;
  private final Draws draws;
  private final double[] memoryF;
  private final double[] memoryCr;
  private final LehmerMean successfulF = new LehmerMean();
  private final LehmerMean successfulCr = new LehmerMean();
  private int nextSlot;

  SuccessHistory(ShadeRules rules, Draws draws) {
    this.rules = rules;
    this.draws = draws;
    memoryF = new double[rules.slots];
    memoryCr = new double[rules.slots];
    Arrays.fill(memoryF, rules.firstF);
    Arrays.fill(memoryCr, rules.firstCr);
  }

  int drawSlot() {
    return draws.index(rules.slots);
  }

  double drawF(int slot, double spent) {
    double centre = rules.recall(memoryF[slot], slot == rules.slots - 1);
    double f;
    do {
      f = centre + DEVIATION * draws.cauchy();
    } while (f <= 0 || Double.isNaN(f));
    return Math.min(f, rules.mostF(spent));
  }

  double drawCr(int slot, double spent) {
    double centre = rules.recall(memoryCr[slot], slot == rules.slots - 1);
    double cr = centre == TERMINAL ? 0 : centre + DEVIATION * draws.normal();
    return Math.max(rules.leastCr(spent), Math.min(cr, 1));
  }

  /** Notes a trial that was better than its target by {@code gain}, a finite amount above 0. */
  void succeeded(double f, double cr, double gain) {
    successfulF.add(f, gain);
    successfulCr.add(cr, gain);
  }

  /** Moves the generation's successes, if it had any, into the next slot. */
  void endGeneration() {
    if (successfulF.isZero()) {
      return;
    }
    memoryF[nextSlot] = rules.remember(memoryF[nextSlot], successfulF.value());
    memoryCr[nextSlot] =
        (memoryCr[nextSlot] == TERMINAL && rules.terminalIsPermanent) || successfulCr.isZero()
            ? TERMINAL
            : rules.remember(memoryCr[nextSlot], successfulCr.value());
    nextSlot = (nextSlot + 1) % rules.slots;
    successfulF.clear();
    successfulCr.clear();
  }
}
