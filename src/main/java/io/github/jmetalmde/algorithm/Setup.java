package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Box;
import java.io.Serializable;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** What every algorithm's builder settles, checked. */
record Setup(
    String name,
    DoubleProblem problem,
    Box box,
    Box initialBox,
    int populationSize,
    List<double[]> initialPoints,
    Stop stop,
    long seed,
    Handling handling)
    implements Serializable {
  /** The population size of an algorithm that sizes its own. */
  static final int NO_POPULATION = 0;

  /** These settings, with {@code x} as the only initial point. */
  Setup startingAt(double[] x) {
    return new Setup(
        name, problem, box, initialBox, populationSize, List.of(x), stop, seed, handling);
  }
}
