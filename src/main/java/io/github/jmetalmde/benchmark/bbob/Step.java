package io.github.jmetalmde.benchmark.bbob;

import io.github.jmetalmde.benchmark.Elementary;
import io.github.jmetalmde.benchmark.LinearMap;
import java.io.Serializable;

/** One change of coordinates on the way from a point to a function's shape. */
interface Step extends Serializable {
  /** T_osz, which adds small, smooth irregularities. */
  Step OSCILLATE =
      (z, spare) -> {
        for (int i = 0; i < z.length; i++) {
          z[i] = oscillate(z[i]);
        }
      };

  /** Changes {@code z} in place. {@code spare} is longer, and free to use. */
  void apply(double[] z, double[] spare);

  static Step minus(double[] origin) {
    return (z, spare) -> {
      for (int i = 0; i < z.length; i++) {
        z[i] -= origin[i];
      }
    };
  }

  /** z ↦ factors·z + offset, coordinate by coordinate. */
  static Step scale(double[] factors, double offset) {
    return (z, spare) -> {
      for (int i = 0; i < z.length; i++) {
        z[i] = factors[i] * z[i] + offset;
      }
    };
  }

  static Step times(double[][] matrix) {
    LinearMap map = LinearMap.timesColumn(matrix);
    return (z, spare) -> {
      map.apply(z, spare);
      System.arraycopy(spare, 0, z, 0, z.length);
    };
  }

  /** T_asy, which raises positive coordinates to a power that grows with them and their index. */
  static Step skew(double beta) {
    return (z, spare) -> {
      double slope = beta / (z.length - 1);
      for (int i = 1; i < z.length; i++) {
        if (z[i] > 0) {
          z[i] = Elementary.power(z[i], 1 + slope * i * Math.sqrt(z[i]));
        }
      }
    };
  }

  /** T_osz of one number. */
  static double oscillate(double x) {
    if (x == 0) {
      return 0;
    }
    double log = Elementary.log(Math.abs(x));
    double ripple =
        Elementary.sin((x > 0 ? 10 : 5.5) * log) + Elementary.sin((x > 0 ? 7.9 : 3.1) * log);
    return x * StrictMath.exp(0.049 * ripple);
  }
}
