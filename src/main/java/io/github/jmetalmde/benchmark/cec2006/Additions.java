package io.github.jmetalmde.benchmark.cec2006;

import static io.github.jmetalmde.benchmark.Elementary.cos;
import static io.github.jmetalmde.benchmark.Elementary.log;
import static io.github.jmetalmde.benchmark.Elementary.power;
import static io.github.jmetalmde.benchmark.Elementary.sin;
import static io.github.jmetalmde.benchmark.cec2006.Classics.cube;
import static io.github.jmetalmde.benchmark.cec2006.Classics.square;
import static io.github.jmetalmde.benchmark.cec2006.Classics.squares;
import static io.github.jmetalmde.benchmark.cec2006.Classics.sum;

/** G14 to G24, which the competition added. G16 is {@link ProcessPlant}. */
final class Additions {
  static final Definition G17 =
      Definition.of(Additions::g17)
          .and(0, 400)
          .and(0, 1000)
          .and(2, 340, 420)
          .and(-1000, 1000)
          .and(0, 0.5236);
  static final Definition G21 =
      Definition.of(Additions::g21)
          .and(0, 1000)
          .and(2, 0, 40)
          .and(100, 300)
          .and(6.3, 6.7)
          .and(5.9, 6.4)
          .and(4.5, 6.25);
  static final Definition G22 =
      Definition.of(Additions::g22)
          .and(0, 20_000)
          .and(3, 0, 1e6)
          .and(3, 0, 4e7)
          .and(100, 299.99)
          .and(100, 399.99)
          .and(100.01, 300)
          .and(100, 400)
          .and(100, 600)
          .and(3, 0, 500)
          .and(0.01, 300)
          .and(0.01, 400)
          .and(5, -4.7, 6.25);
  static final Definition G23 =
      Definition.of(Additions::g23)
          .and(2, 0, 300)
          .and(0, 100)
          .and(0, 200)
          .and(0, 100)
          .and(0, 300)
          .and(0, 100)
          .and(0, 200)
          .and(0.01, 0.03);

  private static final double[] G14_C = {
    -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
  };

  private static final double[][] G19_A = {
    {-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1},
    {2, -2, 0, -2, -9, 0, -1, -2, 2, 1},
    {0, 0, 2, 0, -2, -4, -1, -3, 3, 1},
    {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1},
    {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1}
  };
  private static final double[] G19_B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  private static final double[][] G19_C = {
    {30, -20, -10, 32, -10},
    {-20, 39, -6, -31, 32},
    {-10, -6, 10, -6, -10},
    {32, -31, -6, 39, -20},
    {-10, 32, -10, -20, 30}
  };
  private static final double[] G19_D = {4, 8, 10, 6, 2};
  private static final double[] G19_E = {-15, -27, -36, -18, -12};

  // In G20, a and b repeat for the second twelve variables.
  private static final double[] G20_A = {
    0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09
  };
  private static final double[] G20_B = {
    44.094, 58.12, 58.12, 137.4, 120.9, 170.9, 62.501, 84.94, 133.425, 82.507, 46.07, 60.097
  };
  private static final double[] G20_C = {
    123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64
  };
  private static final double[] G20_D = {
    31.244, 36.12, 34.784, 92.7, 82.7, 91.6, 56.708, 82.7, 80.8, 64.517, 49.4, 49.1
  };
  private static final double[] G20_E = {0.1, 0.3, 0.4, 0.3, 0.6, 0.3};

  private Additions() {}

  /** x·ln x takes its limit, 0, on the lower bound. */
  static double g14(double[] x, double[] c) {
    c[1] = x[1] + 2 * x[2] + 2 * x[3] + x[6] + x[10] - 2;
    c[2] = x[4] + 2 * x[5] + x[6] + x[7] - 1;
    c[3] = x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1;
    double total = sum(x, 1, 10);
    double f = 0;
    for (int i = 1; i <= 10; i++) {
      f += x[i] == 0 ? 0 : x[i] * (G14_C[i - 1] + log(x[i] / total));
    }
    return f;
  }

  static double g15(double[] x, double[] c) {
    c[1] = squares(x, 1, 3) - 25;
    c[2] = 8 * x[1] + 14 * x[2] + 7 * x[3] - 56;
    return 1000 - squares(x, 1, 3) - square(x[2]) - x[1] * (x[2] + x[3]);
  }

  /**
   * The prices apply to the power that the network draws, not to x₁ and x₂ as printed. That is how
   * the organisers' program works, and their best known value holds only so.
   */
  private static double g17(double[] x, double[] c) {
    double coupling = x[3] * x[4] / 131.078;
    double inPhase = 0.90798 * cos(1.47588) / 131.078;
    double outOfPhase = 0.90798 * sin(1.47588) / 131.078;
    double first = 300 - coupling * cos(1.48477 - x[6]) + inPhase * square(x[3]);
    double second = -coupling * cos(1.48477 + x[6]) + inPhase * square(x[4]);
    c[1] = first - x[1];
    c[2] = second - x[2];
    c[3] = -x[5] - coupling * sin(1.48477 + x[6]) + outOfPhase * square(x[4]);
    c[4] = 200 - coupling * sin(1.48477 - x[6]) + outOfPhase * square(x[3]);
    double secondPrice = x[2] < 100 ? 28 : x[2] < 200 ? 29 : 30;
    return (x[1] < 300 ? 30 : 31) * first + secondPrice * second;
  }

  static double g18(double[] x, double[] c) {
    c[1] = squares(x, 3, 4) - 1;
    c[2] = square(x[9]) - 1;
    c[3] = squares(x, 5, 6) - 1;
    c[4] = square(x[1]) + square(x[2] - x[9]) - 1;
    c[5] = square(x[1] - x[5]) + square(x[2] - x[6]) - 1;
    c[6] = square(x[1] - x[7]) + square(x[2] - x[8]) - 1;
    c[7] = square(x[3] - x[5]) + square(x[4] - x[6]) - 1;
    c[8] = square(x[3] - x[7]) + square(x[4] - x[8]) - 1;
    c[9] = square(x[7]) + square(x[8] - x[9]) - 1;
    c[10] = x[2] * x[3] - x[1] * x[4];
    c[11] = -x[3] * x[9];
    c[12] = x[5] * x[9];
    c[13] = x[6] * x[7] - x[5] * x[8];
    return 0.5 * sum(c, 10, 13);
  }

  static double g19(double[] x, double[] c) {
    double f = -dot(G19_B, x, 1);
    for (int j = 0; j < 5; j++) {
      double y = x[11 + j];
      double coupled = dot(G19_C[j], x, 11);
      f += coupled * y + 2 * G19_D[j] * cube(y);
      c[1 + j] = -2 * coupled - 3 * G19_D[j] * square(y) - G19_E[j] + dot(G19_A[j], x, 1);
    }
    return f;
  }

  static double g20(double[] x, double[] c) {
    double total = sum(x, 1, 24);
    for (int i = 1; i <= 6; i++) {
      int k = i <= 3 ? i : i + 3;
      c[i] = (x[k] + x[k + 12]) / (total + G20_E[i - 1]);
    }
    double liquid = 0;
    double vapour = 0;
    double volume = 0;
    for (int i = 0; i < 12; i++) {
      liquid += x[1 + i] / G20_B[i];
      vapour += x[13 + i] / G20_B[i];
      volume += x[1 + i] / G20_D[i];
    }
    for (int i = 0; i < 12; i++) {
      c[7 + i] = (x[13 + i] / vapour - G20_C[i] * x[1 + i] / (40 * liquid)) / G20_B[i];
    }
    c[19] = total - 1;
    c[20] = volume + 0.7302 * 530 * 14.7 / 40 * vapour - 1.671;
    return dot(G20_A, x, 1) + dot(G20_A, x, 13);
  }

  private static double g21(double[] x, double[] c) {
    c[1] = 35 * (power(x[2], 0.6) + power(x[3], 0.6)) - x[1];
    c[2] = (x[4] - 300) * (x[3] - 25 * (x[5] - x[6]));
    c[3] = (x[4] - 100) * (155.365 - x[2] - 25 * x[7]);
    c[4] = log(900 - x[4]) - x[5];
    c[5] = log(x[4] + 300) - x[6];
    c[6] = log(700 - 2 * x[4]) - x[7];
    return x[1];
  }

  private static double g22(double[] x, double[] c) {
    c[1] = power(x[2], 0.6) + power(x[3], 0.6) + power(x[4], 0.6) - x[1];
    c[2] = x[5] - 1e5 * x[8] + 1e7;
    c[3] = x[6] + 1e5 * x[8] - 1e5 * x[9];
    c[4] = x[7] + 1e5 * x[9] - 5e7;
    c[5] = x[5] + 1e5 * x[10] - 3.3e7;
    c[6] = x[6] + 1e5 * x[11] - 4.4e7;
    c[7] = x[7] + 1e5 * x[12] - 6.6e7;
    c[8] = x[5] - 120 * x[2] * x[13];
    c[9] = x[6] - 80 * x[3] * x[14];
    c[10] = x[7] - 40 * x[4] * x[15];
    c[11] = x[8] - x[11] + x[16];
    c[12] = x[9] - x[12] + x[17];
    c[13] = log(x[10] - 100) - x[18];
    c[14] = log(300 - x[8]) - x[19];
    c[15] = log(x[16]) - x[20];
    c[16] = log(400 - x[9]) - x[21];
    c[17] = log(x[17]) - x[22];
    c[18] = x[13] * (x[18] - x[19]) - x[8] - x[10] + 400;
    c[19] = x[14] * (x[20] - x[21]) + x[8] - x[9] - x[11] + 400;
    c[20] = x[15] * (x[22] - 4.60517) + x[9] - x[12] + 100;
    return x[1];
  }

  private static double g23(double[] x, double[] c) {
    c[1] = x[9] * x[3] + 0.02 * x[6] - 0.025 * x[5];
    c[2] = x[9] * x[4] + 0.02 * x[7] - 0.015 * x[8];
    c[3] = x[1] + x[2] - x[3] - x[4];
    c[4] = 0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]);
    c[5] = x[3] + x[6] - x[5];
    c[6] = x[4] + x[7] - x[8];
    return -9 * x[5] - 15 * x[8] + 6 * x[1] + 16 * x[2] + 10 * (x[6] + x[7]);
  }

  static double g24(double[] x, double[] c) {
    c[1] = x[2] - 2 * square(x[1] * (x[1] - 2)) - 2;
    c[2] = x[2] - 4 * square((x[1] - 1) * (x[1] - 3));
    return -x[1] - x[2];
  }

  private static double dot(double[] weights, double[] x, int first) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * x[first + i];
    }
    return sum;
  }
}
