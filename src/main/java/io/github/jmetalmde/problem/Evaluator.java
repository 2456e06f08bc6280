package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** Evaluates points on any single-objective jMetal problem, by the fastest way it allows. */
@Internal
public final class Evaluator {
  private final DoubleProblem problem;
  private final DoubleSolution template;
  private final Declarations declared;
  private final long noiseStream;

  public Evaluator(DoubleProblem problem, long noiseStream) {
    this.problem = problem;
    this.noiseStream = noiseStream;
    template = problem.createSolution();
    declared = Declarations.of(problem);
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

  /** Evaluates {@code point} as the run's evaluation {@code number}, which fixes its noise. */
  public void evaluate(Point point, long number) {
    if (problem instanceof ArrayProblem array) {
      double[] x = declared.rounded(point.x());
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

  // Always a new solution: a problem may keep the ones it is given, or cache in their attributes.
  private DoubleSolution unevaluated(Point point) {
    var solution = (DoubleSolution) template.copy();
    Solutions.setVariables(solution, declared.rounded(point.x()));
    return solution;
  }
}
