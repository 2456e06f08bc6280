package io.github.jmetalmde.testing;

import io.github.jmetalmde.problem.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** An ordinary jMetal problem from lambdas, which keeps every solution that it is given. */
public class PlainProblem extends AbstractDoubleProblem {
  public final List<DoubleSolution> evaluated = Collections.synchronizedList(new ArrayList<>());
  private final ToDoubleFunction<double[]> objective;
  private ToDoubleFunction<double[]> constraint;

  /** {@code bounds} are a lower and an upper for each variable. They are not checked. */
  public PlainProblem(ToDoubleFunction<double[]> objective, double... bounds) {
    this.objective = objective;
    name = "plain";
    numberOfObjectives = 1;
    this.bounds =
        IntStream.range(0, bounds.length / 2)
            .<Bounds<Double>>mapToObj(j -> new AnyBounds(bounds[2 * j], bounds[2 * j + 1]))
            .toList();
  }

  /** Adds the constraint that {@code value} is at least 0. */
  public PlainProblem subjectTo(ToDoubleFunction<double[]> value) {
    constraint = value;
    numberOfConstraints = 1;
    return this;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    evaluated.add(solution);
    double[] x = Solutions.variables(solution);
    solution.objectives()[0] = objective.applyAsDouble(x);
    if (constraint != null) {
      solution.constraints()[0] = constraint.applyAsDouble(x);
    }
    return solution;
  }

  private record AnyBounds(Double getLowerBound, Double getUpperBound) implements Bounds<Double> {}
}
