package io.github.jmetalmde.benchmark.cec2005;

import static io.github.jmetalmde.benchmark.cec2005.Singles.rotated;
import static io.github.jmetalmde.benchmark.cec2005.Singles.shifted;
import static io.github.jmetalmde.benchmark.cec2005.Singles.shiftedFromOnes;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.NoisyProblem;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * The 25 functions of the CEC 2005 special session on real-parameter optimisation.
 *
 * <pre>{@code
 * DoubleProblem problem = Cec2005.F9.problem(10);
 * }</pre>
 *
 * <p>Values include the suite's bias, which is each function's optimum. A rotated function has
 * matrices for 2, 10, 30 and 50 variables; the others take 2 to 100. F4, F17, F24 and F25 are
 * {@link NoisyProblem}s. The suite gives F7 and F25 no bounds, only a range to start in that
 * excludes the minimum. jMetal needs bounds, so they have [−600, 600] and [−5, 5] here, and still
 * start in [0, 600] and [2, 5].
 */
public enum Cec2005 {
  F1("shifted sphere", -450, 100),
  F2("shifted Schwefel 1.2", -450, 100),
  F3("rotated ill-conditioned ellipsoid", -450, 100),
  F4("shifted Schwefel 1.2 with noise", -450, 100),
  F5("Schwefel 2.6, minimum on the bounds", -310, 100),
  F6("shifted Rosenbrock", 390, 100),
  F7("rotated Griewank, minimum outside the starting range", -180, 600),
  F8("rotated Ackley, minimum on the bounds", -140, 32),
  F9("shifted Rastrigin", -330, 5),
  F10("rotated Rastrigin", -330, 5),
  F11("rotated Weierstrass", 90, 0.5),
  F12("Schwefel 2.13", -460, Math.PI),
  F13("shifted Griewank of Rosenbrock", -130, -3, 1),
  F14("rotated Schaffer F6", -300, 100),
  F15("composition 1", 120, 5),
  F16("rotated composition 1", 120, 5),
  F17("rotated composition 1 with noise", 120, 5),
  F18("rotated composition 2", 10, 5),
  F19("rotated composition 2, narrow basin", 10, 5),
  F20("rotated composition 2, minimum on the bounds", 10, 5),
  F21("rotated composition 3", 360, 5),
  F22("rotated composition 3, ill-conditioned", 360, 5),
  F23("rotated composition 3 in steps", 360, 5),
  F24("rotated composition 4 with noise", 260, 5),
  F25("rotated composition 4 with noise, minimum outside the starting range", 260, 5);

  static final int MOST_VARIABLES = 100;

  private static final Set<Integer> DIMENSIONS_OF_MATRICES = Set.of(2, 10, 30, 50);
  private static final Set<Cec2005> UNROTATED = Set.of(F1, F2, F4, F5, F6, F9, F12, F13, F15);
  private static final Set<Cec2005> NOISY = Set.of(F4, F17, F24, F25);

  private final String description;
  private final double bias;
  private final double lower;
  private final double upper;

  Cec2005(String description, double bias, double halfWidth) {
    this(description, bias, -halfWidth, halfWidth);
  }

  Cec2005(String description, double bias, double lower, double upper) {
    this.description = description;
    this.bias = bias;
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * The function in {@code dimension} variables. Any number of threads may share it.
   *
   * @throws BadInputException if the suite has no data for that dimension
   */
  public ArrayProblem problem(int dimension) {
    if (UNROTATED.contains(this)) {
      Require.between("The dimension of " + problemName(), dimension, 2, MOST_VARIABLES);
    } else if (!DIMENSIONS_OF_MATRICES.contains(dimension)) {
      throw new BadInputException(
          "%s has rotation matrices for the dimensions 2, 10, 30 and 50 only, but got %s."
              .formatted(problemName(), dimension));
    }
    return NOISY.contains(this)
        ? new NoisyFunction(this, dimension)
        : new ExactFunction(this, dimension);
  }

  /** The name of its problems, such as {@code cec2005-f9}. */
  public String problemName() {
    return "cec2005-" + name().toLowerCase(Locale.ROOT);
  }

  /** A few words on what the function is. */
  public String description() {
    return description;
  }

  double bias() {
    return bias;
  }

  List<Bounds<Double>> bounds(int dimension) {
    return Collections.nCopies(dimension, Bounds.create(lower, upper));
  }

  /** Where first populations are drawn, given the function's own {@code bounds}. */
  List<Bounds<Double>> startingRange(List<Bounds<Double>> bounds) {
    return switch (this) {
      case F7 -> Collections.nCopies(bounds.size(), Bounds.create(0.0, upper));
      case F25 -> Collections.nCopies(bounds.size(), Bounds.create(2.0, upper));
      default -> bounds;
    };
  }

  Landscape landscape(int n) {
    return switch (this) {
      case F1 -> shifted(Basic.SPHERE, "sphere_func_data", n);
      case F2 -> shifted(Basic.RUNNING_SUMS, "schwefel_102_data", n);
      case F3 -> rotated(Basic.ELLIPTIC, "high_cond_elliptic_rot_data", "elliptic_M", n);
      case F4 -> F2.landscape(n).withNoise(0.4);
      case F5 -> Singles.largestResidual(n);
      case F6 -> shiftedFromOnes(Basic.ROSENBROCK, "rosenbrock_func_data", n);
      case F7 -> rotated(Basic.GRIEWANK, "griewank_func_data", "griewank_M", n);
      case F8 -> Singles.ackleyOnBounds(n);
      case F9 -> shifted(Basic.RASTRIGIN, "rastrigin_func_data", n);
      case F10 -> rotated(Basic.RASTRIGIN, "rastrigin_func_data", "rastrigin_M", n);
      case F11 -> rotated(Basic.WEIERSTRASS, "weierstrass_data", "weierstrass_M", n);
      case F12 -> new Harmonics(n);
      case F13 -> shiftedFromOnes(Basic.GRIEWANK_OF_ROSENBROCK, "EF8F2_func_data", n);
      case F14 -> rotated(Basic.SCHAFFER, "E_ScafferF6_func_data", "E_ScafferF6_M", n);
      case F15 -> Compositions.firstUnrotated(n);
      case F16 -> Compositions.first(n);
      case F17 -> Compositions.first(n).withNoise(0.2);
      case F18 -> Compositions.second(n);
      case F19 -> Compositions.secondWithNarrowBasin(n);
      case F20 -> Compositions.secondOnBounds(n);
      case F21 -> Compositions.third(n);
      case F22 -> Compositions.thirdIllConditioned(n);
      case F23 -> Compositions.thirdStepped(n);
      case F24, F25 -> Compositions.fourth(n);
    };
  }
}
