package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.benchmark.LinearMap;
import org.jspecify.annotations.Nullable;

/** A basic function of (x − centre) · stretch, mapped linearly if there is a map. */
final class Shifted implements Landscape {
  private final Basic basic;
  private final double[] centre;
  private final double stretch;
  private final @Nullable LinearMap map;

  Shifted(Basic basic, double[] centre, double stretch, @Nullable LinearMap map) {
    this.basic = basic;
    this.centre = centre.clone();
    this.stretch = stretch;
    this.map = map;
  }

  @Override
  public double height(double[] x, double noise, Scratch scratch) {
    shift(x, scratch);
    return heightOfShifted(scratch);
  }

  /** The first half of {@link #height}. Returns the squared distance from the centre. */
  double shift(double[] x, Scratch scratch) {
    double[] shifted = scratch.shifted;
    double squares = 0;
    for (int j = 0; j < centre.length; j++) {
      double offset = x[j] - centre[j];
      squares += offset * offset;
      shifted[j] = offset * stretch;
    }
    return squares;
  }

  /** The second half of {@link #height}. */
  double heightOfShifted(Scratch scratch) {
    if (map == null) {
      return basic.at(scratch.shifted, centre.length);
    }
    map.apply(scratch.shifted, scratch.mapped);
    return basic.at(scratch.mapped, centre.length);
  }
}
