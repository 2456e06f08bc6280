package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.algorithm.auto.Batch;
import io.github.jmetalmde.algorithm.auto.Turns;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Measured;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * A run of {@link AutoMde} for a caller who owns the loop. Given the same values, it has the same
 * result as {@link AutoMde#run()}, and the algorithm reports it in the same way.
 *
 * <pre>{@code
 * DoubleProblem box = AskAndTell.box(new double[] {-5, -5}, new double[] {5, 5}, 0);
 * AutoMde algorithm = new AutoMdeBuilder(box).setSeed(1).build();
 * AskAndTell loop = algorithm.askAndTell();
 * while (loop.goesOn()) {
 *   loop.tell(Arrays.stream(loop.ask()).mapToDouble(x -> simulate(x)).toArray());
 * }
 * DoubleSolution best = algorithm.best();
 * }</pre>
 *
 * <p>The problem gives only the bounds, the number of constraints and its declarations. It is never
 * evaluated. The objective is minimised.
 */
public final class AskAndTell {
  private final AutoMde algorithm;
  private final Search search;
  private final Turns turns;
  private final DoubleProblem problem;
  private boolean asked;

  AskAndTell(AutoMde algorithm, Search search) {
    this.algorithm = algorithm;
    this.search = search;
    turns = ((TurnsVariant) search.variant()).turns();
    problem = search.problem();
    if (problem instanceof Measured) {
      // Its caller would tell a maximum or a stress, where the search expects a minimum or a slack.
      throw new BadInputException(
          problem.name()
              + " has units, limits and a direction of its own, which ask and tell does not apply."
              + " Use run(), or describe it with AskAndTell.box or as an ArrayProblem.");
    }
  }

  /** A problem that has only bounds and a number of inequalities, and cannot be evaluated. */
  public static DoubleProblem box(double[] lower, double[] upper, int numberOfConstraints) {
    requireCount("upper bounds", upper.length, lower.length, "one for each lower bound");
    List<Bounds<Double>> bounds =
        IntStream.range(0, lower.length).mapToObj(j -> Bounds.create(lower[j], upper[j])).toList();
    return new ArrayProblem("box", bounds, numberOfConstraints) {
      @Override
      public double evaluate(double[] x, double[] constraints) {
        throw new BadInputException("This problem has only bounds. Use askAndTell(), not run().");
      }
    };
  }

  /** Whether there is a batch to ask for or to tell of. If not, the algorithm has its result. */
  public boolean goesOn() {
    return asked || search.goesOn();
  }

  /**
   * Copies of the points to evaluate, a row for each. There is at least one. Asking again before
   * telling gives the same points.
   *
   * @throws IllegalStateException if the run has ended
   */
  public double[][] ask() {
    // Only a rule that goesOn() has reported ends the loop, so the clock cannot fail a caller here.
    if (search.stopReason() != null) {
      throw new IllegalStateException("The run has ended. Call goesOn() before ask().");
    }
    Batch batch = turns.ask();
    double[][] points = new double[(int) Math.min(batch.size(), evaluationsLeft())][];
    for (int i = 0; i < points.length; i++) {
      points[i] = batch.points()[i].x().clone();
      Declarations.of(problem).round(points[i]);
    }
    asked = true;
    return points;
  }

  private long evaluationsLeft() {
    return search.budget() - search.evaluations();
  }

  /** Gives each point's objective, in the order asked. NaN marks an evaluation that failed. */
  public void tell(double[] objectives) {
    tell(objectives, new double[objectives.length][0]);
  }

  /**
   * Gives each point's objective and constraints. An inequality is satisfied at 0 or above, and a
   * declared equality takes its signed residual.
   */
  public void tell(double[] objectives, double[][] constraints) {
    tell(askedPoints(), objectives, constraints);
  }

  /**
   * The same for a caller who repaired the points, within their bounds, before evaluating them.
   *
   * @throws BadInputException if the numbers do not fit the batch, which can then be told again
   */
  public void tell(double[][] repaired, double[] objectives, double[][] constraints) {
    int count = askedPoints().length;
    requireCount("points", repaired.length, count, "as many as were asked");
    requireCount("objectives", objectives.length, count, "one for each point");
    requireCount("rows of constraints", constraints.length, count, "one for each point");
    for (int i = 0; i < count; i++) {
      search.box().requireInside("Point " + (i + 1) + " of the batch", repaired[i]);
      requireCount(
          "constraint values for point " + (i + 1),
          constraints[i].length,
          problem.numberOfConstraints(),
          "as the problem has");
    }
    Batch batch = turns.ask();
    var answers = new Answers(repaired, objectives, constraints, Declarations.of(problem));
    search.stepWith(batch.points(), count, answers);
    turns.tell(count);
    asked = false;
    algorithm.notifyObservers(search);
  }

  private double[][] askedPoints() {
    if (!asked) {
      throw new IllegalStateException("There is no batch to tell of. Call ask() first.");
    }
    return ask();
  }

  private static void requireCount(String what, int given, int wanted, String why) {
    if (given != wanted) {
      throw new BadInputException(
          "The number of %s must be %s, %s, but is %s.".formatted(what, wanted, why, given));
    }
  }

  private static final class Answers implements SolutionListEvaluator<DoubleSolution> {
    private final double[][] points;
    private final double[] objectives;
    private final double[][] constraints;
    private final Declarations declared;

    Answers(double[][] points, double[] objectives, double[][] constraints, Declarations declared) {
      this.points = points;
      this.objectives = objectives;
      this.constraints = constraints;
      this.declared = declared;
    }

    @Override
    public List<DoubleSolution> evaluate(List<DoubleSolution> all, Problem<DoubleSolution> unused) {
      for (int i = 0; i < all.size(); i++) {
        DoubleSolution solution = all.get(i);
        Solutions.setVariables(solution, points[i]);
        solution.objectives()[0] = objectives[i];
        System.arraycopy(constraints[i], 0, solution.constraints(), 0, constraints[i].length);
        declared.residualsToSlack(solution);
      }
      return all;
    }

    @Override
    public void shutdown() {}
  }
}
