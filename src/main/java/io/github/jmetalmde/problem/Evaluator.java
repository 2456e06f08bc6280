package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** Evaluates points on any single-objective jMetal problem, by the fastest way it allows. */
@Internal
public final class Evaluator implements Evaluation {
  private final DoubleProblem problem;
  private final @Nullable Measured measured;
  private final DoubleSolution template;
  private final Declarations declared;
  private final long noiseStream;
  private final boolean skipsFailures;

  public Evaluator(DoubleProblem problem, long noiseStream) {
    this(problem, noiseStream, false);
  }

  /** With {@code skipsFailures}, an exception makes its point undefined and goes no further. */
  public Evaluator(DoubleProblem problem, long noiseStream, boolean skipsFailures) {
    this(problem, problem.createSolution(), noiseStream, skipsFailures);
  }

  private Evaluator(
      DoubleProblem problem, DoubleSolution template, long noiseStream, boolean skipsFailures) {
    this.problem = problem;
    this.template = template;
    this.noiseStream = noiseStream;
    this.skipsFailures = skipsFailures;
    measured = problem instanceof Measured limited ? limited : null;
    declared = Declarations.of(problem);
  }

  public DoubleProblem problem() {
    return problem;
  }

  /** The same evaluator on another instance of its problem. */
  public Evaluator on(DoubleProblem copy) {
    return new Evaluator(copy, template, noiseStream, skipsFailures);
  }

  /**
   * The bounds of a problem that the engine can search.
   *
   * @throws BadInputException if it cannot, with the reason
   */
  public static Box searchableBox(DoubleProblem problem) {
    String name = nameOf(problem);
    if (problem.numberOfObjectives() != 1) {
      throw new BadInputException(
          ("%s has %s objectives, but these algorithms minimise exactly one."
                  + " Combine them into one, or use a multi-objective algorithm.")
              .formatted(name, problem.numberOfObjectives()));
    }
    List<Bounds<Double>> bounds = problem.variableBounds();
    if (bounds == null || bounds.size() != problem.numberOfVariables()) {
      throw new BadInputException(name + " must give one pair of bounds for each variable.");
    }
    return new Box(name, bounds);
  }

  /** Where first populations are drawn: the bounds, or the part of them that it prescribes. */
  public static List<Bounds<Double>> initialBounds(DoubleProblem problem) {
    return problem instanceof ArrayProblem array ? array.initialBounds() : problem.variableBounds();
  }

  /** The problem's name; jMetal lets it be null, and then its class's. */
  public static String nameOf(DoubleProblem problem) {
    return Objects.requireNonNullElse(problem.name(), problem.getClass().getName());
  }

  @Override
  public void evaluate(Point point, long number) {
    try {
      ask(point, number);
    } catch (PointFailedException failed) {
      point.setFailed(String.valueOf(failed.getMessage()));
    } catch (Exception thrown) {
      // Bad input is bad at every point, and an interrupt says nothing of this one.
      if (!skipsFailures
          || thrown instanceof BadInputException
          || thrown instanceof CancellationException
          || Thread.currentThread().isInterrupted()) {
        throw thrown;
      }
      StackTraceElement[] origin = thrown.getStackTrace();
      point.setFailed(thrown + (origin.length == 0 ? "" : ", at " + origin[0]));
    }
  }

  private void ask(Point point, long number) {
    if (measured != null) {
      double[] x = point.given(declared);
      double[] quantities = point.quantities(measured.numberOfQuantities());
      double objective = measured.measure(x, quantities);
      measured.applyLimits(quantities, point.blankConstraints());
      point.setEvaluated(x, objective, declared);
    } else if (problem instanceof ArrayProblem array) {
      double[] x = point.given(declared);
      double objective =
          array instanceof NoisyProblem noisy
              ? noisy.evaluate(x, point.blankConstraints(), Seeds.derive(noiseStream, number))
              : array.evaluate(x, point.blankConstraints());
      point.setEvaluated(x, objective, declared);
    } else {
      DoubleSolution solution = unevaluated(point);
      point.read(Objects.requireNonNullElse(problem.evaluate(solution), solution), declared);
    }
  }

  /** Evaluates the first {@code count} points at once, numbering them from {@code firstNumber}. */
  public void evaluate(
      Point[] points, int count, long firstNumber, SolutionListEvaluator<DoubleSolution> batch) {
    List<DoubleSolution> solutions = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      DoubleSolution solution = unevaluated(points[i]);
      if (problem instanceof NoisyProblem) {
        long seed = Seeds.derive(noiseStream, firstNumber + i);
        solution.attributes().put(NoisyProblem.NOISE_SEED, seed);
      }
      solutions.add(solution);
    }
    List<DoubleSolution> evaluated = batch.evaluate(solutions, problem);
    if (evaluated.size() != count) {
      throw new IllegalStateException(
          "The evaluator was given "
              + count
              + " solutions, but returned "
              + evaluated.size()
              + ".");
    }
    for (int i = 0; i < count; i++) {
      points[i].read(evaluated.get(i), declared);
    }
  }

  /** A new solution with the variables and values of {@code point}. */
  public DoubleSolution solution(Point point) {
    return point.toSolution(template, declared);
  }

  /** The variables of {@code point} as the problem would get them, in a new array. */
  public double[] variables(Point point) {
    return point.given(declared).clone();
  }

  /** What the evaluation of {@code point} said. */
  public Answer answer(Point point) {
    return point.toAnswer(declared);
  }

  /** Leaves {@code point} as the evaluation that gave {@code answer} for it did. */
  public void restore(Point point, Answer answer) {
    double[] constraints = point.blankConstraints();
    double[] values = answer.quantities();
    if (measured == null) {
      System.arraycopy(values, 0, constraints, 0, constraints.length);
      point.restore(answer, answer.x(), declared);
    } else {
      System.arraycopy(values, 0, point.quantities(values.length), 0, values.length);
      measured.applyLimits(values, constraints);
      // Such a problem repairs nothing, and its variables are stored in the user's units.
      point.restore(answer, point.x(), declared);
    }
  }

  // Always a new solution: a problem may keep the ones it is given, or cache in their attributes.
  private DoubleSolution unevaluated(Point point) {
    var solution = (DoubleSolution) template.copy();
    Solutions.setVariables(solution, declared.rounded(point.x()));
    return solution;
  }
}
