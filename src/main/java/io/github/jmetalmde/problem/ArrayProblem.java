package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A single-objective jMetal problem written over {@code double[]}. This library's algorithms
 * evaluate it without boxing or allocation; to every other algorithm it is an ordinary problem.
 *
 * <pre>{@code
 * class Parabola extends ArrayProblem {
 *   Parabola() {
 *     super("parabola", box(2, -5, 5), 0);
 *   }
 *
 *   public double evaluate(double[] x, double[] constraints) {
 *     return x[0] * x[0] + x[1] * x[1];
 *   }
 * }
 * }</pre>
 */
public abstract class ArrayProblem extends AbstractDoubleProblem implements KnownOptimum {
  Declarations declared = Declarations.NONE;

  protected ArrayProblem(String name, List<Bounds<Double>> bounds, int numberOfConstraints) {
    Require.between("dimension", bounds.size(), 1, Limits.DIMENSION);
    Require.atLeast("the number of constraints", numberOfConstraints, 0);
    this.name = name;
    this.bounds = List.copyOf(bounds);
    this.numberOfObjectives = 1;
    this.numberOfConstraints = numberOfConstraints;
  }

  /** The same bounds for each of {@code dimension} variables. */
  protected static List<Bounds<Double>> box(int dimension, double lower, double upper) {
    Require.between("dimension", dimension, 1, Limits.DIMENSION);
    return Collections.nCopies(dimension, Bounds.create(lower, upper));
  }

  /**
   * Says that these variables, counted from 0, take only whole numbers within their bounds. Call it
   * in the constructor. Every algorithm then passes whole values to {@link #evaluate(double[],
   * double[])} and reports whole values.
   */
  protected final void declareWholeVariables(int... variables) {
    declared = declared.withWhole(bounds, variables);
  }

  /**
   * Says that this constraint, counted from 0, is an equality. Call it in the constructor. {@link
   * #evaluate(double[], double[])} writes its signed residual h, and it is satisfied while |h| is
   * at most {@code tolerance}. A solution's {@code constraints()} has tolerance − |h| there, as
   * jMetal expects.
   */
  protected final void declareEquality(int constraint, double tolerance) {
    Require.positive("An equality's tolerance", tolerance);
    declared = declared.withEquality(numberOfConstraints, constraint, tolerance);
  }

  /**
   * Returns the objective to minimise. It must be safe to call from several threads.
   *
   * @param x the point; a problem that repairs points writes the repaired one here, within bounds
   * @param constraints where to write every constraint's value; one below 0 is violated, unless it
   *     is a {@linkplain #declareEquality declared equality}
   */
  public abstract double evaluate(double[] x, double[] constraints);

  @Override
  public final DoubleSolution evaluate(DoubleSolution solution) {
    double[] x = Solutions.variables(solution);
    declared.round(x);
    if (declared.hasEqualities()) {
      // A copied solution holds slack, which must not be read as a residual that was left at 0.
      Arrays.fill(solution.constraints(), 0);
    }
    solution.objectives()[0] = objectiveOf(solution, x);
    declared.residualsToSlack(solution);
    Solutions.setVariables(solution, x);
    return solution;
  }

  /** Where first populations are drawn, for a problem that prescribes a part of its bounds. */
  public List<Bounds<Double>> initialBounds() {
    return variableBounds();
  }

  @Override
  public DoubleSolution createSolution() {
    DoubleSolution solution = super.createSolution();
    List<Bounds<Double>> initial = initialBounds();
    if (!initial.equals(variableBounds())) {
      Collections.copy(solution.variables(), new DefaultDoubleSolution(initial, 1, 0).variables());
    }
    return solution;
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.empty();
  }

  double objectiveOf(DoubleSolution solution, double[] x) {
    if (!(this instanceof Measured measured)) {
      return evaluate(x, solution.constraints());
    }
    double[] quantities = new double[measured.numberOfQuantities()];
    double objective = Double.NaN;
    try {
      objective = measured.measure(x, quantities);
    } catch (PointFailedException undefined) {
      Arrays.fill(quantities, Double.NaN);
    }
    measured.applyLimits(quantities, solution.constraints());
    solution.attributes().put(Measured.QUANTITIES, quantities);
    return objective;
  }
}
