package io.github.jmetalmde.study.result;

import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Errors to get down to. A run has reached each that its error is at or below. */
@Internal
public final class Targets {
  private static final int PER_DECADE = 5;
  private static final double EASIEST = 100;

  /** The 51 targets of the COCO platform, from 100 to 1e-8. */
  public static final Targets COCO = downTo(1e-8);

  private final double[] rising;

  private Targets(double... rising) {
    this.rising = rising;
  }

  public static Targets only(double error) {
    return new Targets(error);
  }

  /** Five to a decade, from about 100 and over at least two decades. */
  public static Targets downTo(double hardest) {
    double decades = Math.max(2, Math.log10(EASIEST) - Math.log10(hardest));
    return new Targets(
        IntStream.rangeClosed(0, (int) Math.round(decades * PER_DECADE))
            .mapToDouble(step -> step(hardest, step))
            .toArray());
  }

  public int size() {
    return rising.length;
  }

  public double hardest() {
    return rising[0];
  }

  public double easiest() {
    return rising[rising.length - 1];
  }

  /** How many of them {@code error} reaches: none if it is NaN. */
  public int reachedBy(double error) {
    int found = Arrays.binarySearch(rising, error);
    return rising.length - (found >= 0 ? found : -found - 1);
  }

  // Whole decades are taken in decimal, so that an error of exactly 0.1 meets its target.
  private static double step(double hardest, int step) {
    double decade = BigDecimal.valueOf(hardest).scaleByPowerOfTen(step / PER_DECADE).doubleValue();
    return decade * StrictMath.pow(10, (double) (step % PER_DECADE) / PER_DECADE);
  }
}
