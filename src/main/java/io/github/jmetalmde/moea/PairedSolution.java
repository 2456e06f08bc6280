package io.github.jmetalmde.moea;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A jMetal solution that keeps the MOEA solution it was evaluated as, so that a result has the
 * problem's own constraint values and attributes without another evaluation.
 */
final class PairedSolution implements DoubleSolution {
  private final List<Bounds<Double>> bounds;
  private final double[] x;
  private final double[] objectives = new double[1];
  private final double[] constraints;
  private final Map<Object, Object> attributes = new HashMap<>();
  private @Nullable Solution evaluated;

  PairedSolution(List<Bounds<Double>> bounds, int numberOfConstraints) {
    this(bounds, new double[bounds.size()], new double[numberOfConstraints]);
  }

  private PairedSolution(List<Bounds<Double>> bounds, double[] x, double[] constraints) {
    this.bounds = bounds;
    this.x = x;
    this.constraints = constraints;
  }

  /** Null before evaluation, and for a point that the engine has read from a checkpoint. */
  @Nullable Solution evaluated() {
    return evaluated;
  }

  void setEvaluated(Solution solution) {
    evaluated = solution;
  }

  @Override
  public List<Double> variables() {
    return new AbstractList<>() {
      @Override
      public Double get(int j) {
        return x[j];
      }

      @Override
      public Double set(int j, Double value) {
        double earlier = x[j];
        x[j] = value;
        return earlier;
      }

      @Override
      public int size() {
        return x.length;
      }
    };
  }

  @Override
  public double[] objectives() {
    return objectives;
  }

  @Override
  public double[] constraints() {
    return constraints;
  }

  @Override
  public Map<Object, Object> attributes() {
    return attributes;
  }

  @Override
  public Bounds<Double> getBounds(int j) {
    return bounds.get(j);
  }

  @Override
  public PairedSolution copy() {
    var copy = new PairedSolution(bounds, x.clone(), constraints.clone());
    copy.objectives[0] = objectives[0];
    copy.attributes.putAll(attributes);
    copy.evaluated = evaluated;
    return copy;
  }

  /** By the variables, as jMetal's own solutions are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PairedSolution paired && Arrays.equals(x, paired.x);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(x);
  }

  @Override
  public String toString() {
    return "Variables: %s Objective: %s Constraints: %s"
        .formatted(variables(), objectives[0], Arrays.toString(constraints));
  }
}
