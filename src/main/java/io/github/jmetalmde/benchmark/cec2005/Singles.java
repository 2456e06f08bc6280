package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.benchmark.LinearMap;
import java.util.Arrays;

/** The landscapes of F1 to F14, each made of one basic function. */
final class Singles {
  private Singles() {}

  static Landscape shifted(Basic basic, String centre, int dimension) {
    return new Shifted(basic, Data.firstRow(centre, dimension), 1, null);
  }

  /** For a basic function that is least at all ones, so that the table still holds the minimum. */
  static Landscape shiftedFromOnes(Basic basic, String minimum, int dimension) {
    double[] centre = Arrays.stream(Data.firstRow(minimum, dimension)).map(o -> o - 1).toArray();
    return new Shifted(basic, centre, 1, null);
  }

  static Landscape rotated(Basic basic, String centre, String matrices, int dimension) {
    return rotated(basic, Data.firstRow(centre, dimension), matrices);
  }

  /** F5, Schwefel's problem 2.6. A quarter of the minimum's variables lie on each bound. */
  static Landscape largestResidual(int dimension) {
    String table = "schwefel_206_data";
    double[] centre = Data.firstRow(table, dimension);
    Arrays.fill(centre, 0, (dimension + 3) / 4, -100);
    Arrays.fill(centre, 3 * dimension / 4 - 1, dimension, 100);
    LinearMap map = LinearMap.timesColumn(Data.rows(table, 1, dimension, dimension));
    return new Shifted(Basic.LARGEST_SIZE, centre, 1, map);
  }

  /** F8. Every other variable of the minimum lies on the lower bound. */
  static Landscape ackleyOnBounds(int dimension) {
    double[] centre = Data.firstRow("ackley_func_data", dimension);
    for (int j = 0; j < dimension; j += 2) {
      centre[j] = -32;
    }
    return rotated(Basic.ACKLEY, centre, "ackley_M");
  }

  private static Landscape rotated(Basic basic, double[] centre, String matrices) {
    LinearMap map = LinearMap.rowTimes(Data.matrix(matrices, 0, centre.length));
    return new Shifted(basic, centre, 1, map);
  }
}
