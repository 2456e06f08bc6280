package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A problem that may have threads of its own, which only whole batches keep busy. */
@Internal
public interface BatchProblem {
  /** What evaluates its batches unless the user says otherwise, or null for one point at a time. */
  @Nullable SolutionListEvaluator<DoubleSolution> batchEvaluator();
}
