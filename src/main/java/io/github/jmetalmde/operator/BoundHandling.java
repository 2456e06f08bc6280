package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;

/** What becomes of a mutant's coordinate that is out of bounds. */
public enum BoundHandling {
  /** It is drawn again, uniformly between the bounds. */
  REDRAW,

  /** It is set to the bound that it crossed. */
  CLAMP,

  /** It is mirrored at the bounds until it lies between them. */
  REFLECT,

  /** It is set midway between the target's value and the bound that it crossed. */
  MIDPOINT;

  double bringBack(double value, double targetValue, Box box, int j, Draws draws) {
    double bound = value < box.lower(j) ? box.lower(j) : box.upper(j);
    double inside =
        switch (this) {
          case REDRAW -> box.at(j, draws.uniform());
          case CLAMP -> bound;
          case REFLECT -> mirrored(value, box, j);
          case MIDPOINT -> bound / 2 + targetValue / 2;
        };
    // An overflowed mutant has no mirror image, and neither has a variable with equal bounds.
    return Double.isNaN(inside) ? bound : box.clamp(j, inside);
  }

  private static double mirrored(double value, Box box, int j) {
    double widths = Math.abs(value - box.lower(j)) / (box.upper(j) - box.lower(j));
    return box.at(j, Math.abs(widths - 2 * Math.rint(widths / 2)));
  }
}
