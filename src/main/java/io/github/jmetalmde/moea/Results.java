package io.github.jmetalmde.moea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Gives the engine's points back as MOEA solutions, without evaluating any again. */
final class Results {
  private final Problem problem;
  private Map<List<Double>, Solution> restored = Map.of();

  Results(Problem problem) {
    this.problem = problem;
  }

  /** A copy that the caller may change. */
  Solution of(DoubleSolution point) {
    if (problem instanceof MoeaView view) {
      return view.solution(point);
    }
    Solution evaluated = evaluated(point);
    Solution copy = evaluated.copy();
    for (int j : Variables.whole(evaluated)) {
      // MOEA's copy reads the bits of every integer as Gray code, even those that are not.
      Variables.set(copy, j, Variables.get(evaluated, j));
    }
    copy.addAttributes(evaluated.getAttributes());
    return copy;
  }

  /** What a checkpoint must hold for {@link #of} to know {@code points} after {@link #restore}. */
  Map<List<Double>, Solution> save(List<DoubleSolution> points) {
    Map<List<Double>, Solution> solutions = new HashMap<>();
    if (!(problem instanceof MoeaView)) {
      points.forEach(point -> solutions.put(key(point), evaluated(point)));
    }
    return solutions;
  }

  void restore(Map<List<Double>, Solution> solutions) {
    restored = solutions;
  }

  /** The values belong to it, since on a noisy problem one place has many. */
  private static List<Double> key(DoubleSolution point) {
    List<Double> key = new ArrayList<>(point.variables());
    key.add(point.objectives()[0]);
    Arrays.stream(point.constraints()).forEach(key::add);
    return key;
  }

  private Solution evaluated(DoubleSolution point) {
    Solution evaluated = ((PairedSolution) point).evaluated();
    return evaluated != null ? evaluated : Objects.requireNonNull(restored.get(key(point)));
  }
}
