package io.github.jmetalmde.benchmark.cec2006;

import static io.github.jmetalmde.benchmark.cec2006.Classics.square;

/** G16: five variables decide 17 quantities y, each of which must stay within a range. */
final class ProcessPlant {
  static final Definition DEFINITION =
      Definition.of(ProcessPlant::g16)
          .and(704.4148, 906.3855)
          .and(68.6, 288.88)
          .and(0, 134.75)
          .and(193, 287.0966)
          .and(25, 84.1988);

  private ProcessPlant() {}

  private static double g16(double[] x, double[] c) {
    double y1 = within(c, 1, 213.1, 405.23, x[2] + x[3] + 41.6);
    double y2 = within(c, 2, 17.505, 1053.6667, 12.5 / (0.024 * x[4] - 4.62) + 12);
    double c2 = 0.0003535 * square(x[1]) + 0.5311 * x[1] + 0.08705 * y2 * x[1];
    double y3 = within(c, 3, 11.275, 35.03, c2 / (0.052 * x[1] + 78 + 0.002377 * y2 * x[1]));
    double y4 = within(c, 4, 214.228, 665.585, 19 * y3);
    double c4 = 0.04782 * (x[1] - y3) + 0.1956 * square(x[1] - y3) / x[2];
    double c7 = 0.95 - (c4 + 0.6376 * y4 + 1.594 * y3) / (100 * x[2]);
    double y5 = within(c, 5, 7.458, 584.463, (x[1] - y3 - y4) * c7);
    double y6 = within(c, 6, 0.961, 265.916, x[1] - y5 - y4 - y3);
    double c8 = 0.995 * (y5 + y4);
    double y7 = within(c, 7, 1.612, 7.046, c8 / y1);
    double y8 = within(c, 8, 0.146, 0.222, c8 / 3798);
    double c9 = y7 - 0.0663 * y7 / y8 - 0.3153;
    double y9 = within(c, 9, 107.99, 273.366, 96.82 / c9 + 0.321 * y1);
    double y10 = within(c, 10, 922.693, 1286.105, 1.29 * y5 + 1.258 * y4 + 2.29 * y3 + 1.71 * y6);
    double y11 = within(c, 11, 926.832, 1444.046, 1.71 * x[1] - 0.452 * y4 + 0.58 * y3);
    double c12 = 0.995 * y10 + 1998;
    double y12 = within(c, 12, 18.766, 537.141, x[1] * (12.3 / 752.3 + 1.75 * 0.995 * y2 / c12));
    double y13 = within(c, 13, 1072.163, 3247.039, c12 - 1.75 * y2);
    double c17 = y9 + x[5];
    double y14 =
        within(c, 14, 8961.448, 26844.086, 3623 + 64.4 * x[2] + 58.4 * x[3] + 146_312 / c17);
    double c13 = 0.995 * y10 + 60.8 * x[2] + 48 * x[4] - 0.1121 * y14 - 5095;
    double y15 = within(c, 15, 0.063, 0.386, y13 / c13);
    double y16 = within(c, 16, 71084.33, 14e4, 148e3 - 331e3 * y15 + (40 - 61 * y15) * y13);
    double c14 = 2324 * y10 - 28_740_000 * y2;
    double y17 = within(c, 17, 2_802_713, 12_146_108, 1413e4 - 1328 * y10 - 531 * y11 + c14 / c12);
    c[1] = 0.28 / 0.72 * y5 - y4;
    c[2] = x[3] - 1.5 * x[2];
    c[3] = 3496 * y2 / c12 - 21;
    c[4] = 110.6 + y1 - 62_212 / c17;
    double f = 0.000117 * y14 + 0.1365 + 0.00002358 * y13 + 0.000001502 * y16 + 0.0321 * y12;
    f += 0.004324 * y5 + 0.0001 * (y13 / y15 - y13 / 0.52) / (1.104 - 0.72 * y15);
    return f + 37.48 * y2 / c12 - 0.0000005843 * y17;
  }

  /** Writes the two constraints on the quantity with this number, and returns the quantity. */
  private static double within(double[] c, int number, double least, double most, double y) {
    c[3 + 2 * number] = least - y;
    c[4 + 2 * number] = y - most;
    return y;
  }
}
