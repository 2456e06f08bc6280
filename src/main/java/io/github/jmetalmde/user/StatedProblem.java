package io.github.jmetalmde.user;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Measured;
import io.github.jmetalmde.problem.PointFailedException;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uma.jmetal.util.bounds.Bounds;

/** Presents a {@link Statement} to algorithms. A subclass supplies its function. */
@Internal
public abstract class StatedProblem extends ArrayProblem implements Measured {
  private final Statement statement;
  private final Limit[] limits;

  @SuppressWarnings("this-escape")
  protected StatedProblem(String name, Statement statement) {
    super(
        name,
        statement.variables().stream().map(one -> Bounds.create(one.lower(), one.upper())).toList(),
        statement.limits().stream().mapToInt(Limit::constraints).sum());
    this.statement = statement;
    limits = statement.limits().toArray(Limit[]::new);
    List<Variable> variables = statement.variables();
    declareWholeVariables(
        IntStream.range(0, variables.size()).filter(j -> variables.get(j).whole()).toArray());
    int constraint = 0;
    for (Limit limit : limits) {
      if (limit.isEquality()) {
        declareEquality(constraint, limit.tolerance());
      }
      constraint += limit.constraints();
    }
  }

  public final Statement statement() {
    return statement;
  }

  /** The coordinates that runs from the catalog evaluate first, if the problem names any. */
  public Optional<double[]> start() {
    return Optional.empty();
  }

  @Override
  public final int numberOfQuantities() {
    return limits.length;
  }

  @Override
  public final void applyLimits(double[] quantities, double[] constraints) {
    int next = 0;
    for (int i = 0; i < limits.length; i++) {
      next = limits[i].write(quantities[i], constraints, next);
    }
  }

  @Override
  public final double evaluate(double[] x, double[] constraints) {
    double[] quantities = new double[limits.length];
    double objective = Double.NaN;
    try {
      objective = measure(x, quantities);
    } catch (PointFailedException undefined) {
      Arrays.fill(quantities, Double.NaN);
    }
    applyLimits(quantities, constraints);
    return objective;
  }
}
