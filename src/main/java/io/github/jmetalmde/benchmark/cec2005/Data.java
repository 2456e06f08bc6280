package io.github.jmetalmde.benchmark.cec2005;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The competition's tables of numbers, each parsed once. Callers get copies. */
final class Data {
  private static final String FOLDER = "/cec2005CompetitionResources/";
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Map<String, double[][]> PARSED = new ConcurrentHashMap<>();

  private Data() {}

  /** The first {@code columns} numbers of {@code count} rows of a table, from {@code firstRow}. */
  static double[][] rows(String table, int firstRow, int count, int columns) {
    double[][] all = PARSED.computeIfAbsent(table, name -> parse("supportData/" + name + ".txt"));
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> Arrays.copyOf(all[firstRow + i], columns));
    return rows;
  }

  static double[] firstRow(String table, int columns) {
    return rows(table, 0, 1, columns)[0];
  }

  /** Matrix number {@code index} of a family that has one table for each dimension. */
  static double[][] matrix(String family, int index, int dimension) {
    return rows(family + "_D" + dimension, index * dimension, dimension, dimension);
  }

  static double[][] parse(String file) {
    try (InputStream in = Data.class.getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new IllegalStateException(
            "CEC 2005 needs " + FOLDER + file + ". Put jmetal-problem's jar on the classpath.");
      }
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .filter(line -> !line.isBlank())
          .map(line -> SPACES.splitAsStream(line.strip()).mapToDouble(Double::parseDouble))
          .map(numbers -> numbers.toArray())
          .toArray(double[][]::new);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
