package io.github.jmetalmde.operator;

import java.io.Serializable;

/**
 * A formula for a mutant. {@link Scheme} has the paper's; one of your own works wherever they do.
 *
 * <pre>{@code
 * public void mutate(Donors x, double[] mutant) {
 *   for (int k = 0; k < x.coordinates(); k++) {
 *     int j = x.coordinate(k);
 *     mutant[j] = x.target()[j] + x.laplace(j) * (x.random(0)[j] - x.random(1)[j]);
 *   }
 * }
 * }</pre>
 */
public interface MutationScheme extends Serializable {
  String name();

  /** What an algorithm with this scheme is called. */
  default String algorithmName() {
    return name();
  }

  /** How many random members it reads. They differ from each other and from the target. */
  int randomMembers();

  /** Writes the coordinates that {@code x} lists. Crossover discards the others. */
  void mutate(Donors x, double[] mutant);

  /** Whether it reads {@link Donors#best()}, which only a single objective defines. */
  default boolean usesBest() {
    return false;
  }

  /** Whether it reads {@link Donors#f()}. */
  default boolean usesF() {
    return true;
  }

  /** Whether it reads {@link Donors#laplace(int)}. False saves the draws. */
  default boolean usesLaplace() {
    return true;
  }

  /**
   * How many mutants it makes from one set of donors. With more than one, each is evaluated and the
   * best goes on to crossover.
   */
  default int candidates() {
    return 1;
  }
}
