package io.github.jmetalmde.user;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;

/** A jMetal {@link IntegerProblem} for this library's builders. Its variables stay whole. */
public final class IntegerAdapter extends ArrayProblem implements Closeable {
  private final IntegerProblem original;
  private final IntegerSolution template;

  public IntegerAdapter(IntegerProblem original) {
    super(nameOf(original), boundsOf(original), original.numberOfConstraints());
    this.original = original;
    // It reports them, so that every algorithm refuses more than one in the usual words.
    numberOfObjectives = original.numberOfObjectives();
    template = original.createSolution();
    declareWholeVariables(IntStream.range(0, numberOfVariables()).toArray());
  }

  private static String nameOf(IntegerProblem problem) {
    return Objects.requireNonNullElse(problem.name(), problem.getClass().getName());
  }

  private static List<Bounds<Double>> boundsOf(IntegerProblem problem) {
    List<Bounds<Integer>> bounds = problem.variableBounds();
    if (bounds == null || bounds.size() != problem.numberOfVariables()) {
      throw new BadInputException(
          nameOf(problem) + " must give one pair of bounds for each variable.");
    }
    return bounds.stream()
        .map(one -> Bounds.create((double) one.getLowerBound(), (double) one.getUpperBound()))
        .toList();
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    var given = (IntegerSolution) template.copy();
    for (int j = 0; j < x.length; j++) {
      given.variables().set(j, (int) x[j]);
    }
    IntegerSolution solution = Objects.requireNonNullElse(original.evaluate(given), given);
    Arrays.setAll(x, j -> solution.variables().get(j));
    System.arraycopy(solution.constraints(), 0, constraints, 0, constraints.length);
    if (Feasibility.violation(0, constraints) == 0 && isMarkedInfeasible(solution)) {
      throw new BadInputException(
          name()
              + " reports a violation only in a solution's attributes."
              + " Write it to constraints() too, as a value below 0.");
    }
    return solution.objectives()[0];
  }

  private static boolean isMarkedInfeasible(IntegerSolution solution) {
    return !ConstraintHandling.isFeasible(solution)
        || ConstraintHandling.overallConstraintViolationDegree(solution) != 0;
  }

  @Override
  public OptionalDouble optimum() {
    return original instanceof KnownOptimum known ? known.optimum() : OptionalDouble.empty();
  }

  /** Closes the original, if it can be closed. */
  @Override
  public void close() throws IOException {
    if (original instanceof AutoCloseable holding) {
      try {
        holding.close();
      } catch (Exception failure) {
        throw new IOException(failure);
      }
    }
  }
}
