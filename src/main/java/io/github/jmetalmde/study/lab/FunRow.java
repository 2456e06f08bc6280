package io.github.jmetalmde.study.lab;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * The one row of a single-objective FUN file: objective, evaluations, and 1 if the run is
 * infeasible or threw. Lab shows its indicators nothing else.
 */
@Internal
public final class FunRow {
  static final int OBJECTIVE = 0;
  static final int EVALUATIONS = 1;
  static final int INFEASIBLE = 2;

  private FunRow() {}

  public static String text(double objective, long evaluations, boolean feasible) {
    return objective + "," + evaluations + "," + (feasible ? 0 : 1) + "\n";
  }

  /** The matching row of a VAR file. */
  public static String variablesText(DoubleSolution solution) {
    return solution.variables().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", "", "\n"));
  }

  /** The best row of a front, which has many if a plain Lab run wrote a whole population. */
  static double[] best(double[][] front) {
    return Arrays.stream(front)
        .min(
            Comparator.comparing((double[] row) -> !feasible(row))
                .thenComparingDouble(row -> row[OBJECTIVE]))
        .orElseThrow(() -> new BadInputException("A FUN file has no rows."));
  }

  static boolean feasible(double[] row) {
    return Double.isFinite(row[OBJECTIVE]) && (row.length <= INFEASIBLE || row[INFEASIBLE] == 0);
  }
}
