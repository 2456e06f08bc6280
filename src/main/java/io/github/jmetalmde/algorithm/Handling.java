package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * How a run's points are evaluated.
 *
 * @param skipsFailures whether an exception makes its point undefined, instead of ending the run
 * @param evaluator takes over whole batches, if there is one
 */
@Internal
public record Handling(
    int threads, boolean skipsFailures, @Nullable SolutionListEvaluator<DoubleSolution> evaluator)
    implements Serializable {

  public Handling {
    Require.between("threads", threads, 1, Limits.THREADS);
    if (evaluator != null && (threads > 1 || skipsFailures)) {
      throw new BadInputException(
          "A SolutionListEvaluator has its own threads and its own way with exceptions."
              + " Leave it out to use setThreads or setSkipFailures.");
    }
  }
}
