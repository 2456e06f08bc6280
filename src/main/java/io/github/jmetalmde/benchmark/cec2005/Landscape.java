package io.github.jmetalmde.benchmark.cec2005;

import java.io.Serializable;

/** A function's height above its minimum. It is immutable, so threads can share it. */
interface Landscape extends Serializable {
  /**
   * The height at {@code x}, which is left as it is.
   *
   * @param noise the size of one standard normal draw; 0 turns noise off
   */
  double height(double[] x, double noise, Scratch scratch);

  /** This landscape times 1 + {@code share} · noise. */
  default Landscape withNoise(double share) {
    return (x, noise, scratch) -> height(x, 0, scratch) * (1 + share * noise);
  }
}
