package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.benchmark.LinearMap;
import io.github.jmetalmde.benchmark.Trig;
import java.util.Arrays;

/** F12, Schwefel's problem 2.13: |a·(sin x − sin α) + b·(cos x − cos α)|², least at α. */
final class Harmonics implements Landscape {
  private static final String TABLE = "schwefel_213_data";

  private final int dimension;
  private final LinearMap coefficients;
  private final double[] wavesAtMinimum;

  Harmonics(int dimension) {
    this.dimension = dimension;
    int stored = Cec2005.MOST_VARIABLES;
    double[][] both = Data.rows(TABLE, 0, dimension, dimension);
    double[][] ofCosines = Data.rows(TABLE, stored, dimension, dimension);
    for (int i = 0; i < dimension; i++) {
      both[i] = Arrays.copyOf(both[i], 2 * dimension);
      System.arraycopy(ofCosines[i], 0, both[i], dimension, dimension);
    }
    coefficients = LinearMap.timesColumn(both);
    wavesAtMinimum = new double[2 * dimension];
    writeWaves(Data.rows(TABLE, 2 * stored, 1, dimension)[0], wavesAtMinimum);
  }

  @Override
  public double height(double[] x, double noise, Scratch scratch) {
    double[] waves = scratch.shifted;
    writeWaves(x, waves);
    for (int j = 0; j < wavesAtMinimum.length; j++) {
      waves[j] -= wavesAtMinimum[j];
    }
    coefficients.apply(waves, scratch.mapped);
    return Basic.SPHERE.at(scratch.mapped, dimension);
  }

  /** The sines of {@code x}, and behind them its cosines. */
  private void writeWaves(double[] x, double[] waves) {
    for (int j = 0; j < dimension; j++) {
      double turns = x[j] * Basic.TURNS_PER_RADIAN;
      waves[j] = 1 - Trig.oneMinusCosTwoPi(turns - 0.25);
      waves[dimension + j] = 1 - Trig.oneMinusCosTwoPi(turns);
    }
  }
}
