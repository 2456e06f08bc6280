package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Copies variables between jMetal's boxed solutions and arrays. */
@Internal
public final class Solutions {
  private Solutions() {}

  public static double[] variables(DoubleSolution solution) {
    double[] x = new double[solution.variables().size()];
    getVariables(solution, x);
    return x;
  }

  public static void getVariables(DoubleSolution solution, double[] into) {
    List<Double> variables = solution.variables();
    for (int j = 0; j < into.length; j++) {
      into[j] = variables.get(j);
    }
  }

  public static void setVariables(DoubleSolution solution, double[] x) {
    List<Double> variables = solution.variables();
    for (int j = 0; j < x.length; j++) {
      variables.set(j, x[j]);
    }
  }
}
