package io.github.jmetalmde.benchmark.cec2006;

import static io.github.jmetalmde.benchmark.Elementary.cos;
import static io.github.jmetalmde.benchmark.Elementary.sin;

/** G01 to G13, which were in common use before the competition. */
final class Classics {
  private Classics() {}

  static double g01(double[] x, double[] c) {
    c[1] = 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10;
    c[2] = 2 * x[1] + 2 * x[3] + x[10] + x[12] - 10;
    c[3] = 2 * x[2] + 2 * x[3] + x[11] + x[12] - 10;
    for (int i = 1; i <= 3; i++) {
      c[3 + i] = -8 * x[i] + x[9 + i];
      c[6 + i] = -2 * x[2 + 2 * i] - x[3 + 2 * i] + x[9 + i];
    }
    return 5 * sum(x, 1, 4) - 5 * squares(x, 1, 4) - sum(x, 5, 13);
  }

  static double g02(double[] x, double[] c) {
    double fourthPowers = 0;
    double cosines = 1;
    double weighted = 0;
    for (int i = 1; i <= 20; i++) {
      double squared = square(cos(x[i]));
      fourthPowers += squared * squared;
      cosines *= squared;
      weighted += i * x[i] * x[i];
    }
    c[1] = 0.75 - product(x, 20);
    c[2] = sum(x, 1, 20) - 150;
    return weighted == 0 ? Double.NaN : -Math.abs(fourthPowers - 2 * cosines) / Math.sqrt(weighted);
  }

  static double g03(double[] x, double[] c) {
    c[1] = squares(x, 1, 10) - 1;
    return -1e5 * product(x, 10);
  }

  static double g04(double[] x, double[] c) {
    double u =
        85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
    double v =
        80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * x[3] * x[3];
    double w =
        9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
    c[1] = u - 92;
    c[2] = -u;
    c[3] = v - 110;
    c[4] = 90 - v;
    c[5] = w - 25;
    c[6] = 20 - w;
    return 5.3578547 * x[3] * x[3] + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141;
  }

  static double g05(double[] x, double[] c) {
    c[1] = x[3] - x[4] - 0.55;
    c[2] = x[4] - x[3] - 0.55;
    c[3] = 1000 * (sin(-x[3] - 0.25) + sin(-x[4] - 0.25)) + 894.8 - x[1];
    c[4] = 1000 * (sin(x[3] - 0.25) + sin(x[3] - x[4] - 0.25)) + 894.8 - x[2];
    c[5] = 1000 * (sin(x[4] - 0.25) + sin(x[4] - x[3] - 0.25)) + 1294.8;
    return 3 * x[1] + 1e-6 * cube(x[1]) + 2 * x[2] + 2e-6 / 3 * cube(x[2]);
  }

  static double g06(double[] x, double[] c) {
    c[1] = 100 - square(x[1] - 5) - square(x[2] - 5);
    c[2] = square(x[1] - 6) + square(x[2] - 5) - 82.81;
    return cube(x[1] - 10) + cube(x[2] - 20);
  }

  static double g07(double[] x, double[] c) {
    c[1] = 4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8] - 105;
    c[2] = 10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8];
    c[3] = -8 * x[1] + 2 * x[2] + 5 * x[9] - 2 * x[10] - 12;
    c[4] = 3 * square(x[1] - 2) + 4 * square(x[2] - 3) + 2 * square(x[3]) - 7 * x[4] - 120;
    c[5] = 5 * square(x[1]) + 8 * x[2] + square(x[3] - 6) - 2 * x[4] - 40;
    c[6] = square(x[1]) + 2 * square(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6];
    c[7] = 0.5 * square(x[1] - 8) + 2 * square(x[2] - 4) + 3 * square(x[5]) - x[6] - 30;
    c[8] = -3 * x[1] + 6 * x[2] + 12 * square(x[9] - 8) - 7 * x[10];
    double f = square(x[1]) + square(x[2]) + x[1] * x[2] - 14 * x[1] - 16 * x[2];
    f += square(x[3] - 10) + 4 * square(x[4] - 5) + square(x[5] - 3) + 2 * square(x[6] - 1);
    f += 5 * square(x[7]) + 7 * square(x[8] - 11) + 2 * square(x[9] - 10) + square(x[10] - 7);
    return f + 45;
  }

  /** Its sines vanish on the bounds, where only StrictMath keeps the ratio's precision. */
  static double g08(double[] x, double[] c) {
    c[1] = square(x[1]) - x[2] + 1;
    c[2] = 1 - x[1] + square(x[2] - 4);
    return -cube(StrictMath.sin(2 * Math.PI * x[1]) / x[1])
        * StrictMath.sin(2 * Math.PI * x[2])
        / (x[1] + x[2]);
  }

  static double g09(double[] x, double[] c) {
    c[1] = 2 * square(x[1]) + 3 * square(square(x[2])) + x[3] + 4 * square(x[4]) + 5 * x[5] - 127;
    c[2] = 7 * x[1] + 3 * x[2] + 10 * square(x[3]) + x[4] - x[5] - 282;
    c[3] = 23 * x[1] + square(x[2]) + 6 * square(x[6]) - 8 * x[7] - 196;
    c[4] = square(2 * x[1]) + x[2] * (x[2] - 3 * x[1]) + 2 * square(x[3]) + 5 * x[6] - 11 * x[7];
    double f = square(x[1] - 10) + 5 * square(x[2] - 12) + square(square(x[3]));
    f += 3 * square(x[4] - 11) + 10 * square(cube(x[5])) + 7 * square(x[6]);
    return f + square(square(x[7])) - 4 * x[6] * x[7] - 10 * x[6] - 8 * x[7];
  }

  static double g10(double[] x, double[] c) {
    c[1] = 0.0025 * (x[4] + x[6]) - 1;
    c[2] = 0.0025 * (x[5] + x[7] - x[4]) - 1;
    c[3] = 0.01 * (x[8] - x[5]) - 1;
    c[4] = -x[1] * x[6] + 833.33252 * x[4] + 100 * x[1] - 83333.333;
    c[5] = -x[2] * x[7] + 1250 * x[5] + x[2] * x[4] - 1250 * x[4];
    c[6] = -x[3] * x[8] + 1_250_000 + x[3] * x[5] - 2500 * x[5];
    return sum(x, 1, 3);
  }

  static double g11(double[] x, double[] c) {
    c[1] = x[2] - square(x[1]);
    return square(x[1]) + square(x[2] - 1);
  }

  /** Of the 729 balls, only the nearest matters. */
  static double g12(double[] x, double[] c) {
    double toNearest = 0;
    double toMiddle = 0;
    for (int i = 1; i <= 3; i++) {
      toNearest += square(x[i] - Math.max(1, Math.min(9, Math.rint(x[i]))));
      toMiddle += square(x[i] - 5);
    }
    c[1] = toNearest - 0.0625;
    return (toMiddle - 100) / 100;
  }

  static double g13(double[] x, double[] c) {
    c[1] = squares(x, 1, 5) - 10;
    c[2] = x[2] * x[3] - 5 * x[4] * x[5];
    c[3] = cube(x[1]) + cube(x[2]) + 1;
    return StrictMath.exp(product(x, 5));
  }

  static double square(double x) {
    return x * x;
  }

  static double cube(double x) {
    return x * x * x;
  }

  static double sum(double[] x, int first, int last) {
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += x[i];
    }
    return sum;
  }

  static double squares(double[] x, int first, int last) {
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += x[i] * x[i];
    }
    return sum;
  }

  private static double product(double[] x, int last) {
    double product = 1;
    for (int i = 1; i <= last; i++) {
      product *= x[i];
    }
    return product;
  }
}
