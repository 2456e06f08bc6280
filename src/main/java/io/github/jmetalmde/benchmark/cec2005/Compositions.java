package io.github.jmetalmde.benchmark.cec2005;

import static io.github.jmetalmde.benchmark.cec2005.Basic.ACKLEY;
import static io.github.jmetalmde.benchmark.cec2005.Basic.ELLIPTIC;
import static io.github.jmetalmde.benchmark.cec2005.Basic.GRIEWANK;
import static io.github.jmetalmde.benchmark.cec2005.Basic.GRIEWANK_OF_ROSENBROCK;
import static io.github.jmetalmde.benchmark.cec2005.Basic.RASTRIGIN;
import static io.github.jmetalmde.benchmark.cec2005.Basic.SCHAFFER;
import static io.github.jmetalmde.benchmark.cec2005.Basic.SPHERE;
import static io.github.jmetalmde.benchmark.cec2005.Basic.STEPPED_RASTRIGIN;
import static io.github.jmetalmde.benchmark.cec2005.Basic.STEPPED_SCHAFFER;
import static io.github.jmetalmde.benchmark.cec2005.Basic.WEIERSTRASS;

import io.github.jmetalmde.benchmark.cec2005.Composition.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The four recipes of F15 to F25, and their variations. */
final class Compositions {
  private static final int PARTS = 10;

  private static final List<Part> FIRST =
      List.of(
          new Part(RASTRIGIN, 1, 1),
          new Part(RASTRIGIN, 1, 1),
          new Part(WEIERSTRASS, 1, 10),
          new Part(WEIERSTRASS, 1, 10),
          new Part(GRIEWANK, 1, 5.0 / 60),
          new Part(GRIEWANK, 1, 5.0 / 60),
          new Part(ACKLEY, 1, 5.0 / 32),
          new Part(ACKLEY, 1, 5.0 / 32),
          new Part(SPHERE, 1, 5.0 / 100),
          new Part(SPHERE, 1, 5.0 / 100));

  private static final List<Part> SECOND =
      List.of(
          new Part(ACKLEY, 1, 10.0 / 32),
          new Part(ACKLEY, 2, 5.0 / 32),
          new Part(RASTRIGIN, 1.5, 2),
          new Part(RASTRIGIN, 1.5, 1),
          new Part(SPHERE, 1, 10.0 / 100),
          new Part(SPHERE, 1, 5.0 / 100),
          new Part(WEIERSTRASS, 1.5, 20),
          new Part(WEIERSTRASS, 1.5, 10),
          new Part(GRIEWANK, 2, 10.0 / 60),
          new Part(GRIEWANK, 2, 5.0 / 60));

  private static final List<Part> THIRD =
      List.of(
          new Part(SCHAFFER, 1, 25.0 / 100),
          new Part(SCHAFFER, 1, 5.0 / 100),
          new Part(RASTRIGIN, 1, 5),
          new Part(RASTRIGIN, 1, 1),
          new Part(GRIEWANK_OF_ROSENBROCK, 1, 5),
          new Part(GRIEWANK_OF_ROSENBROCK, 2, 1),
          new Part(WEIERSTRASS, 2, 50),
          new Part(WEIERSTRASS, 2, 10),
          new Part(GRIEWANK, 2, 25.0 / 200),
          new Part(GRIEWANK, 2, 5.0 / 200));

  private static final List<Part> FOURTH =
      List.of(
          new Part(WEIERSTRASS, 2, 10),
          new Part(SCHAFFER, 2, 5.0 / 20),
          new Part(GRIEWANK_OF_ROSENBROCK, 2, 1),
          new Part(ACKLEY, 2, 5.0 / 32),
          new Part(RASTRIGIN, 2, 1),
          new Part(GRIEWANK, 2, 5.0 / 100),
          new Part(STEPPED_SCHAFFER, 2, 5.0 / 50),
          new Part(STEPPED_RASTRIGIN, 2, 1),
          new Part(ELLIPTIC, 2, 5.0 / 100),
          new Part(SPHERE, 2, 5.0 / 100, 0.1));

  private Compositions() {}

  static Landscape firstUnrotated(int dimension) {
    return new Composition(FIRST, centres(1, dimension), null);
  }

  static Landscape first(int dimension) {
    return new Composition(FIRST, centres(1, dimension), "hybrid_func1_M");
  }

  static Landscape second(int dimension) {
    return new Composition(SECOND, secondCentres(dimension), "hybrid_func2_M");
  }

  static Landscape secondWithNarrowBasin(int dimension) {
    List<Part> parts = new ArrayList<>(SECOND);
    parts.set(0, new Part(ACKLEY, 0.1, 0.5 / 32));
    return new Composition(parts, secondCentres(dimension), "hybrid_func2_M");
  }

  static Landscape secondOnBounds(int dimension) {
    double[][] centres = secondCentres(dimension);
    for (int j = 1; j < dimension; j += 2) {
      centres[0][j] = 5;
    }
    return new Composition(SECOND, centres, "hybrid_func2_M");
  }

  static Landscape third(int dimension) {
    return new Composition(THIRD, centres(3, dimension), "hybrid_func3_M");
  }

  static Landscape thirdIllConditioned(int dimension) {
    return new Composition(THIRD, centres(3, dimension), "hybrid_func3_HM");
  }

  static Landscape thirdStepped(int dimension) {
    Landscape smooth = third(dimension);
    double[] minimum = centres(3, dimension)[0];
    return (x, noise, scratch) -> {
      for (int j = 0; j < minimum.length; j++) {
        scratch.rounded[j] = Basic.stepped(x[j], minimum[j]);
      }
      return smooth.height(scratch.rounded, noise, scratch);
    };
  }

  static Landscape fourth(int dimension) {
    return new Composition(FOURTH, centres(4, dimension), "hybrid_func4_M");
  }

  // The highest part sits at the origin, as a trap for algorithms that drift to the middle.
  private static double[][] secondCentres(int dimension) {
    double[][] centres = centres(2, dimension);
    Arrays.fill(centres[PARTS - 1], 0);
    return centres;
  }

  private static double[][] centres(int recipe, int dimension) {
    return Data.rows("hybrid_func" + recipe + "_data", 0, PARTS, dimension);
  }
}
