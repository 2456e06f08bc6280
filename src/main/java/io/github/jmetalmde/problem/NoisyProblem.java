package io.github.jmetalmde.problem;

import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A problem whose objective has random noise. This library's algorithms give every evaluation a
 * seed of its own, so a run repeats exactly on any number of threads. Under any other algorithm the
 * seed comes from {@link JMetalRandom}.
 */
public abstract class NoisyProblem extends ArrayProblem {
  /** The attribute that carries an evaluation's seed through a {@link SolutionListEvaluator}. */
  static final String NOISE_SEED = NoisyProblem.class.getName() + ".seed";

  protected NoisyProblem(String name, List<Bounds<Double>> bounds, int numberOfConstraints) {
    super(name, bounds, numberOfConstraints);
  }

  /**
   * As {@link #evaluate(double[], double[])}, with noise that depends on {@code noiseSeed} alone.
   *
   * @param noiseSeed 64 uniformly random bits
   */
  public abstract double evaluate(double[] x, double[] constraints, long noiseSeed);

  @Override
  public final double evaluate(double[] x, double[] constraints) {
    return evaluate(x, constraints, Seeds.fromJmetal());
  }

  @Override
  final double objectiveOf(DoubleSolution solution, double[] x) {
    return solution.attributes().remove(NOISE_SEED) instanceof Long seed
        ? evaluate(x, solution.constraints(), seed)
        : evaluate(x, solution.constraints());
  }
}
