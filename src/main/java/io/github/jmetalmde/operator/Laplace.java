package io.github.jmetalmde.operator;

import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * The paper's scale factor L, with density exp(−|L| / scale) / (2 · scale).
 *
 * @param perCoordinate whether every coordinate draws its own L, or one serves the whole mutant
 */
public record Laplace(double scale, boolean perCoordinate) implements Serializable {
  public Laplace {
    Require.positive("scale", scale);
  }

  /** One L for each mutant. At scale 1 this is the reading that reproduces the paper. */
  public static Laplace perMutant(double scale) {
    return new Laplace(scale, false);
  }

  public static Laplace perCoordinate(double scale) {
    return new Laplace(scale, true);
  }
}
