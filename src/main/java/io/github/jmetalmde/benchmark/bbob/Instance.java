package io.github.jmetalmde.benchmark.bbob;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The random parts of one instance in {@code n} variables. The generator is part of the suite's
 * definition: Park and Miller's, behind a shuffle table of 32 entries.
 */
record Instance(long seed, int n) {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final int TABLE = 32;
  private static final int WARM_UP = 8;

  /** Other draws for the same instance. */
  Instance offset(long by) {
    return new Instance(seed + by, n);
  }

  /** The source of the rotation that the definitions call R. This one's own rotation is Q. */
  Instance second() {
    return offset(1_000_000);
  }

  /** Where the minimum lies: in [−4, 4], on a grid, and never at 0. */
  double[] minimum() {
    return Arrays.stream(uniform(n))
        .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
        .map(x -> x == 0 ? -1e-5 : x)
        .toArray();
  }

  /** Normal columns, made orthonormal by Gram and Schmidt's method. */
  double[][] rotation() {
    double[] entries = normal(n * n);
    double[][] columns = new double[n][];
    double[][] rows = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] column = Arrays.copyOfRange(entries, j * n, (j + 1) * n);
      for (int earlier = 0; earlier < j; earlier++) {
        double overlap = dot(column, columns[earlier]);
        for (int i = 0; i < n; i++) {
          column[i] -= overlap * columns[earlier][i];
        }
      }
      double length = Math.sqrt(dot(column, column));
      for (int i = 0; i < n; i++) {
        column[i] /= length;
        rows[i][j] = column[i];
      }
      columns[j] = column;
    }
    return rows;
  }

  /** The numbers 0 to {@code count} − 1 in random order. */
  int[] permutation(int count) {
    double[] keys = uniform(count);
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  double[] normal(int count) {
    double[] u = uniform(2 * count);
    return IntStream.range(0, count)
        .mapToDouble(
            i -> Math.sqrt(-2 * StrictMath.log(u[i])) * StrictMath.cos(2 * Math.PI * u[count + i]))
        .toArray();
  }

  double[] uniform(int count) {
    long state = Math.max(1, seed % MODULUS);
    long[] table = new long[TABLE];
    for (int i = TABLE + WARM_UP - 1; i >= 0; i--) {
      state = next(state);
      table[i % TABLE] = state;
    }
    double[] draws = new double[count];
    long drawn = table[0];
    for (int i = 0; i < count; i++) {
      int slot = (int) (drawn / 67_108_865);
      drawn = table[slot];
      state = next(state);
      table[slot] = state;
      draws[i] = (double) drawn / MODULUS;
    }
    return draws;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static long next(long state) {
    return 16_807 * state % MODULUS;
  }
}
