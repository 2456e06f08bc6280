package io.github.jmetalmde.moea;

import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.SingleObjectiveProblemProvider;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A single-objective problem of MOEA Framework as jMetal sees it: minimised, and with minus its
 * violation as the value of each constraint, whatever the constraint's type and tolerance.
 */
class JmetalView implements DoubleProblem, KnownOptimum {
  /**
   * MOEA reads a constraint of NaN as satisfied, because that is the value of one never set. This
   * NaN has bits that no calculation gives, and so tells an unset constraint from an undefined one.
   */
  private static final long UNSET = 0x7ff8_0000_0000_0001L;

  private final Problem original;
  private final List<Bounds<Double>> bounds;
  private final boolean maximises;

  JmetalView(Problem original) {
    this.original = original;
    if (original.getNumberOfObjectives() != 1) {
      throw new BadInputException(
          ("%s has %s objectives, but these algorithms optimise exactly one."
                  + " Combine them into one, or use a multi-objective algorithm.")
              .formatted(nameOf(original), original.getNumberOfObjectives()));
    }
    bounds = boundsOf(original);
    Solution sample = original.newSolution();
    if (sample.getNumberOfObjectives() != 1
        || sample.getNumberOfConstraints() != original.getNumberOfConstraints()) {
      throw new BadInputException(
          "%s declares 1 objective and %s constraints, but its solutions have %s and %s."
              .formatted(
                  nameOf(original),
                  original.getNumberOfConstraints(),
                  sample.getNumberOfObjectives(),
                  sample.getNumberOfConstraints()));
    }
    maximises = sample.getObjective(0).getIdealValue() > 0;
  }

  /** The bounds of a problem with any number of objectives, if all its variables are real. */
  static List<Bounds<Double>> boundsOf(Problem problem) {
    Solution sample = problem.newSolution();
    List<Bounds<Double>> bounds = new ArrayList<>();
    for (int j = 0; j < sample.getNumberOfVariables(); j++) {
      Variable variable = sample.getVariable(j);
      if (!(variable instanceof RealVariable real)) {
        throw new BadInputException(
            "Variable %s (counted from 1) of %s is %s, but differential evolution needs a RealVariable."
                .formatted(
                    j + 1,
                    nameOf(problem),
                    variable == null ? "not set" : "a " + variable.getClass().getSimpleName()));
      }
      bounds.add(Bounds.create(real.getLowerBound(), real.getUpperBound()));
    }
    return List.copyOf(bounds);
  }

  /** An anonymous class has an empty name. */
  static String nameOf(Problem problem) {
    String name = Objects.requireNonNullElse(problem.getName(), "");
    return name.isEmpty() ? problem.getClass().getName() : name;
  }

  final boolean maximises() {
    return maximises;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution point) {
    List<Double> variables = point.variables();
    Solution solution = original.newSolution();
    for (int j = 0; j < bounds.size(); j++) {
      ((RealVariable) solution.getVariable(j)).setValue(variables.get(j));
    }
    markUnset(solution);
    original.evaluate(solution);
    read(solution, point);
    return point;
  }

  private static void markUnset(Solution solution) {
    for (int k = 0; k < solution.getNumberOfConstraints(); k++) {
      if (Double.isNaN(solution.getConstraintValue(k))) {
        solution.setConstraintValue(k, Double.longBitsToDouble(UNSET));
      }
    }
  }

  /** Copies {@code evaluated}, whose variables the problem may have repaired, to {@code point}. */
  private static void read(Solution evaluated, DoubleSolution point) {
    List<Double> variables = point.variables();
    for (int j = 0; j < variables.size(); j++) {
      variables.set(j, ((RealVariable) evaluated.getVariable(j)).getValue());
    }
    point.objectives()[0] = evaluated.getObjective(0).getCanonicalValue();
    for (int k = 0; k < point.constraints().length; k++) {
      Constraint constraint = evaluated.getConstraint(k);
      double value = constraint.getValue();
      boolean undefined = Double.isNaN(value) && Double.doubleToRawLongBits(value) != UNSET;
      point.constraints()[k] =
          undefined ? Double.NEGATIVE_INFINITY : 0 - constraint.getMagnitudeOfViolation();
    }
    if (point instanceof PairedSolution paired) {
      paired.setEvaluated(evaluated);
    }
  }

  @Override
  public final DoubleSolution createSolution() {
    var point = new PairedSolution(bounds, numberOfConstraints());
    for (int j = 0; j < bounds.size(); j++) {
      Bounds<Double> range = bounds.get(j);
      double drawn =
          JMetalRandom.getInstance().nextDouble(range.getLowerBound(), range.getUpperBound());
      point.variables().set(j, range.restrict(drawn));
    }
    return point;
  }

  /** Known for MOEA's own benchmarks, and for a problem that implements {@link KnownOptimum}. */
  @Override
  public final OptionalDouble optimum() {
    if (original instanceof KnownOptimum known) {
      return known.optimum();
    }
    if (original.getClass().getPackage() != SingleObjectiveProblemProvider.class.getPackage()) {
      return OptionalDouble.empty();
    }
    // Their common class is not public, so only their provider can ask for the reference set.
    ProblemProvider provider =
        new SingleObjectiveProblemProvider() {
          @Override
          public Problem getProblem(String name) {
            return original;
          }
        };
    NondominatedPopulation reference = provider.getReferenceSet(name());
    return OptionalDouble.of(reference.get(0).getObjective(0).getCanonicalValue());
  }

  @Override
  public final List<Bounds<Double>> variableBounds() {
    return bounds;
  }

  @Override
  public final int numberOfVariables() {
    return original.getNumberOfVariables();
  }

  @Override
  public final int numberOfObjectives() {
    return 1;
  }

  @Override
  public final int numberOfConstraints() {
    return original.getNumberOfConstraints();
  }

  @Override
  public final String name() {
    return nameOf(original);
  }
}
