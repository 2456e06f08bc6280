package io.github.jmetalmde.catalog;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** An algorithm by name: the parameters that it takes, and how to build it. */
@Internal
public record AlgorithmEntry(
    String name, String description, Set<Parameter> parameters, Factory factory)
    implements Serializable {

  /** Builds one run's algorithm. */
  public interface Factory extends Serializable {
    /**
     * Refuses what cannot work with a {@link BadInputException}, and evaluates nothing.
     *
     * @param stop null for the algorithm's own default
     */
    SingleObjectiveAlgorithm build(
        DoubleProblem problem, Settings settings, @Nullable Stop stop, long seed);
  }
}
