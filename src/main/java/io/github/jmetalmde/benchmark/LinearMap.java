package io.github.jmetalmde.benchmark;

import io.github.jmetalmde.support.Internal;
import java.io.Serializable;

/**
 * Multiplies a row vector by a matrix. Five columns are summed at once: with ten variables, one
 * column at a time spends more on the loop than on the arithmetic.
 */
@Internal
public final class LinearMap implements Serializable {
  public static final int BLOCK = 5;

  private final int rows;

  /** For each block of five columns, its rows in turn. The last block is padded with zeros. */
  private final double[] entries;

  private LinearMap(int rows, int columns, Entry matrix) {
    this.rows = rows;
    entries = new double[(columns + BLOCK - 1) / BLOCK * BLOCK * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        entries[(column / BLOCK * rows + row) * BLOCK + column % BLOCK] = matrix.at(row, column);
      }
    }
  }

  /** v ↦ v·M. */
  public static LinearMap rowTimes(double[][] matrix) {
    return new LinearMap(matrix.length, matrix[0].length, (row, column) -> matrix[row][column]);
  }

  /** v ↦ M·v. */
  public static LinearMap timesColumn(double[][] matrix) {
    return new LinearMap(matrix[0].length, matrix.length, (row, column) -> matrix[column][row]);
  }

  /** Writes the product, padded to a multiple of five, into {@code product}. */
  public void apply(double[] vector, double[] product) {
    for (int column = 0, at = 0; at < entries.length; column += BLOCK) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      double fifth = 0;
      for (int row = 0; row < rows; row++, at += BLOCK) {
        double value = vector[row];
        first += value * entries[at];
        second += value * entries[at + 1];
        third += value * entries[at + 2];
        fourth += value * entries[at + 3];
        fifth += value * entries[at + 4];
      }
      product[column] = first;
      product[column + 1] = second;
      product[column + 2] = third;
      product[column + 3] = fourth;
      product[column + 4] = fifth;
    }
  }

  private interface Entry {
    double at(int row, int column);
  }
}
