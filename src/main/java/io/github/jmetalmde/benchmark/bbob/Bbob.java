package io.github.jmetalmde.benchmark.bbob;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.util.Locale;
import java.util.Set;

/**
 * The 24 noiseless functions of the black-box optimisation benchmark, BBOB, on [−5, 5].
 *
 * <pre>{@code
 * DoubleProblem problem = Bbob.F15.problem(10, 1);
 * }</pre>
 *
 * <p>An instance is one shift and rotation of a function, numbered as on the COCO platform. Values
 * are f − f_opt, so every optimum is 0. They are the same, to the last bit, on every JVM.
 */
public enum Bbob {
  F1("sphere"),
  F2("separable ellipsoid"),
  F3("separable Rastrigin"),
  F4("Bueche-Rastrigin"),
  F5("linear slope"),
  F6("attractive sector"),
  F7("step ellipsoid"),
  F8("Rosenbrock"),
  F9("rotated Rosenbrock"),
  F10("rotated ellipsoid"),
  F11("discus"),
  F12("bent cigar"),
  F13("sharp ridge"),
  F14("different powers"),
  F15("rotated Rastrigin"),
  F16("Weierstrass"),
  F17("Schaffer F7"),
  F18("ill-conditioned Schaffer F7"),
  F19("Griewank of Rosenbrock"),
  F20("Schwefel"),
  F21("Gallagher's 101 peaks"),
  F22("Gallagher's 21 peaks"),
  F23("Katsuura"),
  F24("Lunacek's double Rastrigin");

  private static final Set<Bbob> UNROTATED = Set.of(F1, F2, F3, F4, F5, F8, F20);

  /** Drawing a rotation takes time with the cube of the dimension. */
  private static final int MOST_ROTATED_VARIABLES = 1_000;

  private final String description;

  Bbob(String description) {
    this.description = description;
  }

  /**
   * One instance of the function. Any number of threads may share it.
   *
   * @param dimension at least 2, and at most 1,000 for a rotated function
   * @param instance from 1; published results mostly use 1 to 15
   */
  public ArrayProblem problem(int dimension, int instance) {
    int most = UNROTATED.contains(this) ? Limits.DIMENSION : MOST_ROTATED_VARIABLES;
    Require.between("The dimension of " + problemName(), dimension, 2, most);
    Require.atLeast("The instance of " + problemName(), instance, 1);
    return new BbobProblem(
        problemName(), dimension, Landscapes.of(this, new Instance(seed(instance), dimension)));
  }

  /** The name of its problems, such as {@code bbob-f15}. */
  public String problemName() {
    return "bbob-" + name().toLowerCase(Locale.ROOT);
  }

  /** A few words on what the function is. */
  public String description() {
    return description;
  }

  /** Which of the suite's five groups it is in, such as {@code separable}. */
  public String group() {
    if (compareTo(F5) <= 0) {
      return "separable";
    } else if (compareTo(F9) <= 0) {
      return "moderate";
    } else if (compareTo(F14) <= 0) {
      return "ill-conditioned";
    }
    return compareTo(F19) <= 0 ? "multimodal" : "weak structure";
  }

  /** F4 and F18 are variants of the function before them, and share its draws. */
  private long seed(int instance) {
    int number = Integer.parseInt(name().substring(1));
    return (this == F4 || this == F18 ? number - 1 : number) + 10_000L * instance;
  }
}
