package io.github.jmetalmde.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One whole run of one contender, set-up included. {@link Speed} chooses the combinations. */
@State(Scope.Thread)
public class EngineBenchmark {
  /** Every population size goes through the same stages of convergence. */
  static final int GENERATIONS = 2000;

  @Param("DE")
  public Contender contender;

  @Param("SPHERE")
  public Objective objective;

  @Param("30")
  public int dimension;

  @Param("50")
  public int population;

  @Benchmark
  public double run() {
    return contender.run(objective.problem(dimension), population, GENERATIONS * population);
  }
}
