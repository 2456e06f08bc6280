package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Evaluation;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.Internal;
import java.util.Optional;
import org.uma.jmetal.util.JMetalLogger;

/** What whoever starts a run may add to it, whichever builder made the algorithm. */
@Internal
public interface Supervisor {
  Supervisor NONE = new Supervisor() {};

  /** An algorithm that counts with a {@link Tally}. */
  interface Supervised {
    /** Applies to runs that start from now on. */
    void setSupervisor(Supervisor supervisor);
  }

  default Handling handling(Handling built) {
    return built;
  }

  /** The point to evaluate first, within the bounds. */
  default Optional<double[]> start() {
    return Optional.empty();
  }

  /** What the run calls for each point. */
  default Evaluation evaluation(Evaluator evaluator) {
    return evaluator;
  }

  default void warn(String warning) {
    JMetalLogger.logger.warning(warning);
  }
}
