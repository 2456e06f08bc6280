package io.github.jmetalmde.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A jMetal algorithm that reports what a study needs. Its result is a list of the one best. */
public interface SingleObjectiveAlgorithm extends Algorithm<List<DoubleSolution>> {
  /** The best point that the latest run evaluated: the least violating if none was feasible. */
  DoubleSolution best();

  /** How often the latest run evaluated the problem. */
  long evaluations();

  StopReason stopReason();

  /** Sets the one listener, for runs that start from now on. */
  void onImprovement(ImprovementListener listener);

  /**
   * The settings that decide its results, the seed aside, as numbers and strings. A study stores
   * them, and refuses to go on in the same folder once they differ.
   */
  default Map<String, Object> settings() {
    return Map.of();
  }

  @Override
  default List<DoubleSolution> result() {
    return new ArrayList<>(List.of(best()));
  }
}
