package io.github.jmetalmde.catalog;

import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A problem by name: the parameters that it takes, and how to build it.
 *
 * @param identity what tells this problem from all others, wherever its files lie
 * @param userClass the class of a problem that a user wrote. Such a problem may not be safe on
 *     several threads, so each run builds its own. An interface if only an instance can tell. Null
 *     for this library's problems.
 */
@Internal
public record ProblemEntry(
    String name,
    String description,
    String identity,
    Set<Parameter> parameters,
    @Nullable Class<?> userClass,
    Factory factory)
    implements Serializable {

  /** Studies show the objective that is minimised, so a name says when that is a negated one. */
  static final String NEGATED = "minus-";

  static String nameOf(String problem, boolean maximizes) {
    return (maximizes ? NEGATED : "") + problem;
  }

  /** One of this library's problems. */
  public static ProblemEntry builtIn(
      String name, String description, Set<Parameter> parameters, Factory factory) {
    return new ProblemEntry(name, description, name, parameters, null, factory);
  }

  /** Builds the problem, and refuses a dimension in {@code settings} that it cannot have. */
  public DoubleProblem build(Settings settings) {
    DoubleProblem problem = factory.build(settings);
    Evaluator.searchableBox(problem);
    int dimension = settings.dimension().orElse(problem.numberOfVariables());
    if (dimension != problem.numberOfVariables()) {
      throw new BadInputException(
          "%s has %s variables, so its dimension cannot be %s."
              .formatted(name, problem.numberOfVariables(), dimension));
    }
    return problem;
  }

  /** Builds a problem from the settings that it has parameters for. */
  public interface Factory extends Serializable {
    DoubleProblem build(Settings settings);
  }
}
