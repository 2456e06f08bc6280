package io.github.jmetalmde.study;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import java.io.Serializable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds a new algorithm of your own for each run of a study. */
@FunctionalInterface
public interface AlgorithmFactory extends Serializable {
  /**
   * Returns an algorithm that is not yet started. It should honour {@code stop} and {@code seed}.
   */
  SingleObjectiveAlgorithm build(DoubleProblem problem, Stop stop, long seed);
}
