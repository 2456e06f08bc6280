package io.github.jmetalmde.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.auto.QuadraticProgram.Row;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static final double[][] IDENTITY = {{1}, {0, 1}};

  /** Example 16.4 of Nocedal and Wright's Numerical Optimization. */
  @Test
  void textbookProgramHasItsPublishedSolutionAndMultiplier() {
    double root = Math.sqrt(2);
    var program = new QuadraticProgram(new double[][] {{root}, {0, root}}, new double[] {-2, -5});
    Row binding = program.require(new double[] {1, -2}, -2);
    Row loose = program.require(new double[] {-1, -2}, -6);
    program.require(new double[] {-1, 2}, -2);
    program.require(new double[] {1, 0}, 0);
    program.require(new double[] {0, 1}, 0);

    assertThat(program.solve()).isTrue();

    assertThat(program.solution()).containsExactly(new double[] {1.4, 1.7}, within(1e-12));
    assertThat(binding.multiplier()).isCloseTo(0.8, within(1e-12));
    assertThat(loose.multiplier()).isZero();
  }

  /** The program is strictly convex, so these conditions prove the minimum. */
  @Test
  void randomFeasibleProgramsMeetTheKarushKuhnTuckerConditions() {
    var random = new Random(1);
    int binding = 0;
    for (int trial = 0; trial < 500; trial++) {
      int size = 1 + random.nextInt(12);
      RealMatrix hessian = positiveDefinite(size, random);
      RealVector gradient = normal(size, random).mapMultiply(10);
      var program =
          new QuadraticProgram(
              new CholeskyDecomposition(hessian).getL().getData(), gradient.toArray());
      RealVector feasible = normal(size, random);
      RealVector[] normals = new RealVector[random.nextInt(4 * size)];
      double[] bounds = new double[normals.length];
      Row[] rows = new Row[normals.length];
      for (int i = 0; i < rows.length; i++) {
        // Some rows are parallel or opposite to the one before, as an equality's two are.
        RealVector direction = i > 0 && i % 5 == 0 ? normals[i - 1] : normal(size, random);
        normals[i] = direction.mapMultiply(random.nextGaussian() * 10);
        bounds[i] = normals[i].dotProduct(feasible) - random.nextDouble();
        rows[i] = program.require(normals[i].toArray(), bounds[i]);
      }

      assertThat(program.solve()).isTrue();

      var d = new ArrayRealVector(program.solution());
      RealVector stationarity = hessian.operate(d).add(gradient);
      for (int i = 0; i < rows.length; i++) {
        double slack = normals[i].dotProduct(d) - bounds[i];
        assertThat(slack).isGreaterThan(-1e-9);
        assertThat(rows[i].multiplier()).isNotNegative();
        assertThat(rows[i].multiplier() * slack).isCloseTo(0, within(1e-8));
        stationarity = stationarity.subtract(normals[i].mapMultiply(rows[i].multiplier()));
        binding += rows[i].multiplier() > 0 ? 1 : 0;
      }
      assertThat(stationarity.getNorm()).isLessThan(1e-8);
    }
    assertThat(binding).isGreaterThan(1000);
  }

  @Test
  void rowsThatContradictEachOtherHaveNoSolution() {
    var program = new QuadraticProgram(IDENTITY, new double[] {1, 1});
    program.require(new double[] {1, 0}, 1);
    program.require(new double[] {0, 1}, 1);
    program.require(new double[] {-1, -1}, -1.9);

    assertThat(program.solve()).isFalse();
  }

  @Test
  void gradientThatOverflowedHasNoSolution() {
    assertThat(new QuadraticProgram(IDENTITY, new double[] {Double.NaN, 1}).solve()).isFalse();
  }

  private static RealVector normal(int size, Random random) {
    return new ArrayRealVector(size).map(zero -> random.nextGaussian());
  }

  private static RealMatrix positiveDefinite(int size, Random random) {
    RealMatrix sum = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.1);
    for (int i = 0; i < size; i++) {
      RealVector v = normal(size, random);
      sum = sum.add(v.outerProduct(v));
    }
    return sum;
  }
}
