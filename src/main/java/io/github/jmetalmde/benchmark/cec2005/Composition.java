package io.github.jmetalmde.benchmark.cec2005;

import io.github.jmetalmde.benchmark.LinearMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * F15 to F25: a weighted mean of ten shifted functions, each 100 higher than the one before. A
 * part's weight is a Gaussian bell round its centre, and the heaviest part damps all others.
 */
final class Composition implements Landscape {
  private static final double COMMON_HEIGHT = 2000;
  private static final double STEP = 100;

  /**
   * Each part is scaled to the common height at this distance from its centre in every variable.
   */
  private static final double CORNER = 5;

  /**
   * One of the ten.
   *
   * @param sigma the width of its bell
   * @param lambda how much the function is widened
   * @param noise the share by which one standard normal draw raises it
   */
  record Part(Basic basic, double sigma, double lambda, double noise) {
    Part(Basic basic, double sigma, double lambda) {
      this(basic, sigma, lambda, 0);
    }
  }

  private final Shifted[] functions;
  private final double[] scales;
  private final double[] steepness;
  private final double[] noiseShares;

  /** {@code matrices} names the family of the parts' matrices; null leaves them unrotated. */
  Composition(List<Part> parts, double[][] centres, @Nullable String matrices) {
    int dimension = centres[0].length;
    functions = new Shifted[parts.size()];
    scales = new double[parts.size()];
    double[] corner = new double[dimension];
    Arrays.fill(corner, CORNER);
    for (int k = 0; k < functions.length; k++) {
      Part part = parts.get(k);
      LinearMap map =
          matrices == null ? null : LinearMap.rowTimes(Data.matrix(matrices, k, dimension));
      functions[k] = new Shifted(part.basic(), centres[k], 1 / part.lambda(), map);
      var centred = new Shifted(part.basic(), new double[dimension], 1 / part.lambda(), map);
      scales[k] = COMMON_HEIGHT / centred.height(corner, 0, Scratch.ofThisThread());
    }
    steepness = parts.stream().mapToDouble(p -> 0.5 / (dimension * p.sigma * p.sigma)).toArray();
    noiseShares = parts.stream().mapToDouble(Part::noise).toArray();
  }

  @Override
  public double height(double[] x, double noise, Scratch scratch) {
    double heaviest = 0;
    double heaviestHeight = 0;
    double otherWeights = 0;
    double otherWeightedHeights = 0;
    for (int k = 0; k < functions.length; k++) {
      double squaredDistance = functions[k].shift(x, scratch);
      // Far outside the bounds every bell would round to 0, and the mean be undefined.
      double weight = Math.max(Math.exp(-steepness[k] * squaredDistance), Double.MIN_NORMAL);
      double own = functions[k].heightOfShifted(scratch) * (1 + noiseShares[k] * noise);
      double height = scales[k] * own + STEP * k;
      if (weight > heaviest) {
        otherWeights += heaviest;
        otherWeightedHeights += heaviest * heaviestHeight;
        heaviest = weight;
        heaviestHeight = height;
      } else {
        otherWeights += weight;
        otherWeightedHeights += weight * height;
      }
    }
    double square = heaviest * heaviest;
    double fifthPower = square * square * heaviest;
    double damping = 1 - fifthPower * fifthPower;
    return (heaviest * heaviestHeight + damping * otherWeightedHeights)
        / (heaviest + damping * otherWeights);
  }
}
