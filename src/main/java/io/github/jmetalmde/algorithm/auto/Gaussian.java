package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The distribution that one run of CMA-ES samples and learns: a mean in the problem's units, and a
 * step size σ and a covariance C in shares of each range. Entry i belongs to the i-th movable
 * variable. Samples come from C's Cholesky factor, so no eigenvectors are needed.
 */
final class Gaussian implements Serializable {
  /** Above this many variables, learning all of C would take too long, so it is diagonal. */
  private static final int LARGEST_FULL = 100;

  private static final double LARGEST_WIDTH = 0.2;
  private static final int REDRAWS = 5;

  /** The least deviation of a whole variable, in cells, so that it keeps trying its neighbours. */
  private static final double WHOLE_MARGIN = 0.2;

  /** One draw: z is standard normal, and y is z shaped by C. */
  static final class Sample implements Serializable {
    private final double[] z;
    private final double[] y;

    Sample(int dimension) {
      z = new double[dimension];
      y = new double[dimension];
    }
  }

  private final Space space;
  private final Folding folding;
  private final CovarianceRates rates;
  private final int n;
  private final boolean diagonal;
  private final boolean keepsMargin;
  private final double[] mean;

  /** Lower triangles; if C is diagonal, each is one row that holds the diagonal. */
  private final double[][] covariance;

  private final double[][] factor;

  /** What turns σ·y into a step: the range, and more for a whole variable at its margin. */
  private final double[] unit;

  private final double[] stepPath;
  private final double[] shapePath;
  private final Sample meanStep;
  private double sigma;
  private int batches;

  Gaussian(Space space, double[] start, double sigma, int batchSize) {
    this.space = space;
    this.sigma = sigma;
    int[] movable = space.movable();
    n = movable.length;
    diagonal = n > LARGEST_FULL;
    keepsMargin = !Arrays.stream(movable).allMatch(space::isWhole);
    folding = new Folding(space);
    rates = new CovarianceRates(n, batchSize, diagonal);
    mean = Arrays.stream(movable).mapToDouble(j -> start[j]).toArray();
    unit = Arrays.stream(movable).mapToDouble(space::range).toArray();
    covariance = diagonal ? new double[1][n] : Matrices.triangle(n);
    factor = diagonal ? new double[1][n] : Matrices.triangle(n);
    for (int i = 0; i < n; i++) {
      double share = space.startShare(movable[i]);
      covariance[diagonal ? 0 : i][i] = share * share;
      factor[diagonal ? 0 : i][i] = share;
    }
    stepPath = new double[n];
    shapePath = new double[n];
    meanStep = new Sample(n);
  }

  /** Draws {@code sample}, and writes the point that stands for it to {@code x}. */
  void draw(Sample sample, double[] x, Draws draws) {
    int redraws = isInsideBox() ? REDRAWS : 0;
    while (!tryDraw(sample, x, draws, redraws > 0)) {
      redraws--;
    }
  }

  private boolean tryDraw(Sample sample, double[] x, Draws draws, boolean mayFail) {
    int[] movable = space.movable();
    for (int i = 0; i < n; i++) {
      sample.z[i] = draws.normal();
      sample.y[i] =
          diagonal ? factor[0][i] * sample.z[i] : Matrices.dot(factor[i], sample.z, i + 1);
      double value = mean[i] + sigma * sample.y[i] * unit[i];
      if (mayFail && folding.reflects(movable[i], value)) {
        return false;
      }
      x[movable[i]] = folding.fold(movable[i], value);
    }
    return true;
  }

  private boolean isInsideBox() {
    int[] movable = space.movable();
    for (int i = 0; i < n; i++) {
      if (!(mean[i] > space.lower(movable[i]) && mean[i] < space.upper(movable[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Learns from a batch, ranked best first. False if C has degenerated, which ends the run. */
  boolean update(Sample[] ranked) {
    batches++;
    moveMean(ranked);
    double pathLength = followPath(stepPath, rates.stepPathRate, meanStep.z) / rates.expectedLength;
    double settled = Math.sqrt(1 - StrictMath.pow(1 - rates.stepPathRate, 2.0 * batches));
    // While σ is far too small, the shape's path would stretch C for no good reason.
    boolean stalled = pathLength / settled >= 1.4 + 2.0 / (n + 1);
    if (stalled) {
      Arrays.fill(meanStep.y, 0);
    }
    followPath(shapePath, rates.shapePathRate, meanStep.y);
    updateCovariance(ranked, stalled);
    sigma *= StrictMath.exp(Math.min(1, rates.stepPathRate / rates.stepDamping * (pathLength - 1)));
    if (keepsMargin && space.declared().hasWholeVariables()) {
      keepMargin();
    }
    sigma *= Math.min(1, LARGEST_WIDTH / width());
    return refactor();
  }

  private void moveMean(Sample[] ranked) {
    Arrays.fill(meanStep.y, 0);
    Arrays.fill(meanStep.z, 0);
    for (int rank = 0; rank < rates.parents; rank++) {
      Matrices.addScaled(meanStep.y, rates.weights[rank], ranked[rank].y, n);
      Matrices.addScaled(meanStep.z, rates.weights[rank], ranked[rank].z, n);
    }
    for (int i = 0; i < n; i++) {
      mean[i] += sigma * meanStep.y[i] * unit[i];
    }
  }

  /** Fades {@code path}, adds {@code step} and returns the new length. */
  private double followPath(double[] path, double rate, double[] step) {
    Matrices.scale(path, 1 - rate);
    Matrices.addScaled(path, Math.sqrt(rate * (2 - rate) * rates.effectiveParents), step, n);
    return Matrices.length(path);
  }

  private void updateCovariance(Sample[] ranked, boolean stalled) {
    double withheld = stalled ? rates.shapePathRate * (2 - rates.shapePathRate) : 0;
    for (double[] row : covariance) {
      Matrices.scale(
          row, 1 - rates.rankOneRate * (1 - withheld) - rates.rankMuRate * rates.weightSum);
    }
    addOuter(rates.rankOneRate, shapePath);
    int rank = 0;
    // Four at a time: the rows are short, so each pass over one costs more than its arithmetic.
    for (; !diagonal && rank + 4 <= ranked.length; rank += 4) {
      addFour(ranked, rank);
    }
    for (; rank < ranked.length; rank++) {
      addOuter(weight(ranked, rank), ranked[rank].y);
    }
  }

  private double weight(Sample[] ranked, int rank) {
    // A bad step counts by its direction alone, so that a long one cannot make C indefinite.
    double scaling = rank < rates.parents ? 1 : n / Matrices.dot(ranked[rank].z, ranked[rank].z);
    return rates.rankMuRate * rates.weights[rank] * scaling;
  }

  private void addFour(Sample[] ranked, int first) {
    double[] a = ranked[first].y;
    double[] b = ranked[first + 1].y;
    double[] c = ranked[first + 2].y;
    double[] d = ranked[first + 3].y;
    double weightA = weight(ranked, first);
    double weightB = weight(ranked, first + 1);
    double weightC = weight(ranked, first + 2);
    double weightD = weight(ranked, first + 3);
    for (int i = 0; i < n; i++) {
      double[] row = covariance[i];
      double timesA = weightA * a[i];
      double timesB = weightB * b[i];
      double timesC = weightC * c[i];
      double timesD = weightD * d[i];
      for (int j = 0; j < row.length; j++) {
        row[j] += (timesA * a[j] + timesB * b[j]) + (timesC * c[j] + timesD * d[j]);
      }
    }
  }

  private void addOuter(double weight, double[] v) {
    if (diagonal) {
      double[] variances = covariance[0];
      for (int i = 0; i < n; i++) {
        variances[i] += weight * v[i] * v[i];
      }
    } else {
      Matrices.addOuter(covariance, weight, v);
    }
  }

  private void keepMargin() {
    for (int i = 0; i < n; i++) {
      int j = space.movable()[i];
      if (space.isWhole(j)) {
        unit[i] = Math.max(space.range(j), WHOLE_MARGIN / (sigma * Math.sqrt(variance(i))));
      }
    }
  }

  private boolean refactor() {
    if (diagonal) {
      for (int i = 0; i < n; i++) {
        factor[0][i] = Math.sqrt(variance(i));
      }
      return true;
    }
    // C changes slowly, so its factor may lag a little.
    int period = Math.max(1, (int) (0.5 / (n * (rates.rankOneRate + rates.rankMuRate))));
    return batches % period != 0 || Matrices.factor(covariance, factor);
  }

  private double variance(int i) {
    return covariance[diagonal ? 0 : i][i];
  }

  /** The largest standard deviation of any variable, as a share of its range. */
  double width() {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      largest = Math.max(largest, variance(i));
    }
    return sigma * Math.sqrt(largest);
  }

  /** Whether no variable's steps are large enough to matter, or the numbers have overflowed. */
  boolean hasCollapsed() {
    for (int i = 0; i < n; i++) {
      if (sigma * Math.sqrt(variance(i)) >= space.resolution(space.movable()[i], mean[i])) {
        return false;
      }
    }
    return true;
  }
}
