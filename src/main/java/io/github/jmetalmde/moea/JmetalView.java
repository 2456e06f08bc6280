package io.github.jmetalmde.moea;

import io.github.jmetalmde.problem.BatchProblem;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.BadInputException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.SingleObjectiveProblemProvider;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A single-objective problem of MOEA Framework as jMetal sees it: minimised, with the {@link Slack}
 * of each constraint, and with its integer variables and equalities declared.
 */
class JmetalView implements DoubleProblem, KnownOptimum, Declarations.Source, BatchProblem {
  /**
   * MOEA reads a constraint of NaN as satisfied, because that is the value of one never set. This
   * NaN has bits that no calculation gives, and so tells an unset constraint from an undefined one.
   */
  private static final long UNSET = 0x7ff8_0000_0000_0001L;

  private final Problem original;
  private final List<Bounds<Double>> bounds;
  private final Declarations declared;
  private final boolean maximises;
  private final boolean distributed;

  JmetalView(Problem original) {
    this.original = original;
    if (original.getNumberOfObjectives() != 1) {
      throw new BadInputException(
          ("%s has %s objectives, but these algorithms optimise exactly one."
                  + " Combine them into one, or use a multi-objective algorithm.")
              .formatted(nameOf(original), original.getNumberOfObjectives()));
    }
    bounds = Variables.bounds(nameOf(original), original.newSolution());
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
    distributed = sample instanceof FutureSolution;
    declared = withEqualities(Declarations.NONE.withWhole(bounds, Variables.whole(sample)), sample);
  }

  private static Declarations withEqualities(Declarations others, Solution sample) {
    Declarations all = others;
    int count = sample.getNumberOfConstraints();
    for (int k = 0; k < count; k++) {
      if (sample.getConstraint(k) instanceof Equal equal && Double.isFinite(equal.getEpsilon())) {
        all = all.withEquality(count, k, Math.max(0, equal.getEpsilon()));
      }
    }
    return all;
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
  public final Declarations declarations() {
    return declared;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution point) {
    read(submit(point), point);
    return point;
  }

  /** A {@code DistributedProblem} returns at once, so it gets all points before any is read. */
  @Override
  public @Nullable SolutionListEvaluator<DoubleSolution> batchEvaluator() {
    return distributed ? new AllAtOnce() : null;
  }

  private Solution submit(DoubleSolution point) {
    List<Double> variables = point.variables();
    Solution solution = original.newSolution();
    for (int j = 0; j < bounds.size(); j++) {
      Variables.set(solution, j, declared.rounded(j, variables.get(j)));
    }
    markUnset(solution);
    original.evaluate(solution);
    return solution;
  }

  private static void markUnset(Solution solution) {
    for (int k = 0; k < solution.getNumberOfConstraints(); k++) {
      if (Double.isNaN(solution.getConstraintValue(k))) {
        solution.setConstraintValue(k, Double.longBitsToDouble(UNSET));
      }
    }
  }

  /** Copies {@code evaluated}, whose variables the problem may have repaired, to {@code point}. */
  private void read(Solution evaluated, DoubleSolution point) {
    Variables.awaitRepair(evaluated);
    List<Double> variables = point.variables();
    for (int j = 0; j < variables.size(); j++) {
      variables.set(j, Variables.get(evaluated, j));
    }
    point.objectives()[0] = evaluated.getObjective(0).getCanonicalValue();
    readConstraints(evaluated, point);
    if (evaluated instanceof FlaggedSolution) {
      Feasibility.flag(point, evaluated.getSumOfConstraintViolations());
    }
    if (point instanceof PairedSolution paired) {
      paired.setEvaluated(evaluated);
    }
  }

  private void readConstraints(Solution evaluated, DoubleSolution point) {
    double[] ranking = point.constraints();
    double[] signed = new double[ranking.length];
    for (int k = 0; k < ranking.length; k++) {
      Constraint constraint = evaluated.getConstraint(k);
      double value = constraint.getValue();
      if (Double.isNaN(value) && Double.doubleToRawLongBits(value) != UNSET) {
        ranking[k] = Double.NEGATIVE_INFINITY;
        signed[k] = Double.NEGATIVE_INFINITY;
      } else {
        ranking[k] = Slack.forRanking(constraint);
        signed[k] = declared.isEquality(k) ? Slack.residual(constraint) : Slack.smooth(constraint);
      }
    }
    if (signed.length > 0) {
      Declarations.keepSigned(point, signed);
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

  private final class AllAtOnce extends SequentialSolutionListEvaluator<DoubleSolution> {
    @Override
    public List<DoubleSolution> evaluate(
        List<DoubleSolution> points, org.uma.jmetal.problem.Problem<DoubleSolution> view) {
      List<Solution> submitted = points.stream().map(JmetalView.this::submit).toList();
      for (int i = 0; i < points.size(); i++) {
        read(submitted.get(i), points.get(i));
      }
      return points;
    }
  }
}
