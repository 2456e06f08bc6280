package io.github.jmetalmde.benchmark.cec2006;

import io.github.jmetalmde.problem.ArrayProblem;
import java.util.Locale;

/**
 * The 24 problems of the CEC 2006 special session on constrained real-parameter optimisation.
 *
 * <pre>{@code
 * DoubleProblem problem = Cec2006.G06.problem();
 * }</pre>
 *
 * <p>The inequalities come first, negated so that 0 or above is satisfied. The equalities follow,
 * declared with the suite's tolerance of 1e-4. Each optimum is the organisers' best known value,
 * which uses that tolerance. G20 has none, because no feasible point is known, and that of G22 has
 * since been beaten by 0.06. Values are the same, to the last bit, on every JVM.
 */
public enum Cec2006 {
  G01("quadratic", 9, 0, -15),
  G02("Keane's bump", 2, 0, -0.80361910412559),
  G03("product on a sphere", 0, 1, -1.00050010001000),
  G04("Himmelblau's quadratic", 6, 0, -30665.5386717834),
  G05("cubic", 2, 3, 5126.4967140071),
  G06("cubic on a crescent", 2, 0, -6961.81387558015),
  G07("quadratic", 8, 0, 24.30620906818),
  G08("ratio of sines", 2, 0, -0.0958250414180359),
  G09("polynomial", 4, 0, 680.630057374402),
  G10("heat exchangers", 6, 0, 7049.24802052867),
  G11("quadratic on a parabola", 0, 1, 0.7499),
  G12("quadratic on 729 balls", 1, 0, -1),
  G13("exponential", 0, 3, 0.053941514041898),
  G14("chemical equilibrium", 0, 3, -47.7648884594915),
  G15("quadratic on a circle", 0, 2, 961.715022289961),
  G16("process plant", 38, 0, -1.90515525853479),
  G17("power network", 0, 4, 8853.53967480648),
  G18("largest hexagon", 13, 0, -0.866025403784439),
  G19("cubic", 5, 0, 32.6555929502463),
  G20("blending, with no known feasible point", 6, 14, Double.NaN),
  G21("two heat exchangers", 1, 5, 193.724510070035),
  G22("three heat exchangers", 1, 19, 236.430975504001),
  G23("pooling", 2, 4, -400.0551),
  G24("linear on two regions", 2, 0, -5.50801327159536);

  private final String description;
  private final int inequalities;
  private final int equalities;
  private final double bestKnown;

  Cec2006(String description, int inequalities, int equalities, double bestKnown) {
    this.description = description;
    this.inequalities = inequalities;
    this.equalities = equalities;
    this.bestKnown = bestKnown;
  }

  /** The problem. Any number of threads may share it. */
  public ArrayProblem problem() {
    return new Cec2006Problem(problemName(), definition(), inequalities, equalities, bestKnown);
  }

  /** The name of its problem, such as {@code cec2006-g06}. */
  public String problemName() {
    return "cec2006-" + name().toLowerCase(Locale.ROOT);
  }

  /** A few words on what the problem is. */
  public String description() {
    return description;
  }

  /** How many of its constraints, the last ones, are equalities. */
  public int equalities() {
    return equalities;
  }

  private Definition definition() {
    return switch (this) {
      case G01 -> Definition.of(Classics::g01).and(9, 0, 1).and(3, 0, 100).and(0, 1);
      case G02 -> Definition.of(Classics::g02).and(20, 0, 10);
      case G03 -> Definition.of(Classics::g03).and(10, 0, 1);
      case G04 -> Definition.of(Classics::g04).and(78, 102).and(33, 45).and(3, 27, 45);
      case G05 -> Definition.of(Classics::g05).and(2, 0, 1200).and(2, -0.55, 0.55);
      case G06 -> Definition.of(Classics::g06).and(13, 100).and(0, 100);
      case G07 -> Definition.of(Classics::g07).and(10, -10, 10);
      case G08 -> Definition.of(Classics::g08).and(2, 0, 10);
      case G09 -> Definition.of(Classics::g09).and(7, -10, 10);
      case G10 -> Definition.of(Classics::g10).and(100, 1e4).and(2, 1000, 1e4).and(5, 10, 1000);
      case G11 -> Definition.of(Classics::g11).and(2, -1, 1);
      case G12 -> Definition.of(Classics::g12).and(3, 0, 10);
      case G13 -> Definition.of(Classics::g13).and(2, -2.3, 2.3).and(3, -3.2, 3.2);
      case G14 -> Definition.of(Additions::g14).and(10, 0, 10);
      case G15 -> Definition.of(Additions::g15).and(3, 0, 10);
      case G16 -> ProcessPlant.DEFINITION;
      case G17 -> Additions.G17;
      case G18 -> Definition.of(Additions::g18).and(8, -10, 10).and(0, 20);
      case G19 -> Definition.of(Additions::g19).and(15, 0, 10);
      case G20 -> Definition.of(Additions::g20).and(24, 0, 10);
      case G21 -> Additions.G21;
      case G22 -> Additions.G22;
      case G23 -> Additions.G23;
      case G24 -> Definition.of(Additions::g24).and(0, 3).and(0, 4);
    };
  }
}
