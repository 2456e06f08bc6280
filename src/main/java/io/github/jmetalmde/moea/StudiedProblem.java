package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemClasses;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.BadInputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** One run's instance of a MOEA problem that a study or a command names by its class. */
final class StudiedProblem extends JmetalView implements AutoCloseable {
  /** By how much, as a share of its size, rounding may put a value beyond a stated optimum. */
  private static final double ROUNDING = 1e-3;

  /** The size to build a problem in when all that is asked is its direction. */
  private static final int ANY_DIMENSION = 2;

  private final Problem original;
  private final double statedOptimum;
  private boolean seeded;

  private StudiedProblem(Problem original, Settings settings) {
    super(original);
    this.original = original;
    statedOptimum = settings.number(Parameter.OPTIMUM).orElse(optimum().orElse(Double.NaN));
  }

  static Optional<ProblemEntry> entry(Class<?> type) {
    if (!Problem.class.isAssignableFrom(type)) {
      return Optional.empty();
    }
    return Optional.of(
        new ProblemEntry(
            (maximises(type) ? "minus-" : "") + type.getSimpleName(),
            type.getName(),
            type.getName(),
            Set.of(Parameter.DIMENSION, Parameter.OPTIMUM),
            type,
            settings -> build(type, settings.dimension().orElse(null), settings)));
  }

  // Results show the negated objective, so the name has to say so.
  private static boolean maximises(Class<?> type) {
    boolean needsDimension =
        Arrays.stream(type.getConstructors()).noneMatch(made -> made.getParameterCount() == 0);
    try (StudiedProblem sample =
        build(type, needsDimension ? ANY_DIMENSION : null, Settings.NONE)) {
      return sample.maximises();
    } catch (BadInputException refusedAgainWhenBuilt) {
      return false;
    }
  }

  private static StudiedProblem build(
      Class<?> type, @Nullable Integer dimension, Settings settings) {
    // Every instance gets the same draws, so that a problem with random data is one problem.
    var problem = (Problem) Prng.seeded(0, () -> ProblemClasses.construct(type, dimension));
    try {
      return new StudiedProblem(problem, settings);
    } catch (RuntimeException thrown) {
      problem.close();
      throw thrown instanceof BadInputException
          ? thrown
          : new BadInputException(type.getName() + " threw " + thrown, thrown);
    }
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution point) {
    if (!seeded) {
      // The run's seed stands behind jMetal's generator, and so comes to fix MOEA's too.
      Prng.seed(Seeds.fromJmetal());
      seeded = true;
    }
    super.evaluate(point);
    if (maximises()
        && statedOptimum > 0
        && point.objectives()[0] < statedOptimum * (1 - ROUNDING)
        && Feasibility.violation(point) == 0) {
      // Errors stop at 0, so an optimum with the wrong sign would make every run a success.
      throw new BadInputException(
          ("%s is maximised, so its objective is negated, and reached %s: below the optimum %s."
                  + " Give the optimum negated too.")
              .formatted(name(), point.objectives()[0], statedOptimum));
    }
    return point;
  }

  /** A study keeps its threads busy with whole runs. */
  @Override
  public @Nullable SolutionListEvaluator<DoubleSolution> batchEvaluator() {
    return null;
  }

  @Override
  public void close() {
    original.close();
  }
}
