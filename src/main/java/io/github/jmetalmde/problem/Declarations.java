package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * What a problem says of itself that jMetal has no place for: which variables are whole numbers,
 * and which constraints are equalities. It is immutable.
 *
 * <p>To every algorithm an equality h = 0 is the inequality tolerance − |h| ≥ 0. The signed
 * residual h travels beside that, for the searches that need its slope.
 */
@Internal
public final class Declarations implements Serializable {
  public static final Declarations NONE =
      new Declarations(new double[0], new double[0], new double[0]);

  /** The attribute of a solution that holds its constraints with each equality's residual. */
  private static final String SIGNED = Declarations.class.getName() + ".signed";

  // Each array is empty if nothing of its kind is declared, and otherwise NaN where nothing is.
  private final double[] leastWhole;
  private final double[] greatestWhole;
  private final double[] tolerances;

  /**
   * A problem other than an {@link ArrayProblem} that has declarations. Its {@code evaluate} calls
   * {@link #round} on the variables first, and {@link #residualsToSlack(DoubleSolution)} last.
   */
  public interface Source {
    Declarations declarations();
  }

  private Declarations(double[] leastWhole, double[] greatestWhole, double[] tolerances) {
    this.leastWhole = leastWhole;
    this.greatestWhole = greatestWhole;
    this.tolerances = tolerances;
  }

  public static Declarations of(DoubleProblem problem) {
    if (problem instanceof ArrayProblem array) {
      return array.declared;
    }
    return problem instanceof Source source ? source.declarations() : NONE;
  }

  /** These declarations, with {@code variables} (counted from 0) whole too. */
  public Declarations withWhole(List<Bounds<Double>> bounds, int... variables) {
    double[] least = copyOrBlank(leastWhole, bounds.size());
    double[] greatest = copyOrBlank(greatestWhole, bounds.size());
    for (int j : variables) {
      Require.between("The index of a whole variable", j, 0, bounds.size() - 1);
      Bounds<Double> range = bounds.get(j);
      least[j] = Math.ceil(range.getLowerBound());
      greatest[j] = Math.floor(range.getUpperBound());
      if (!(least[j] <= greatest[j])) {
        throw new BadInputException(
            "The whole variable at index %s has the bounds [%s, %s], which hold no whole number."
                .formatted(j, range.getLowerBound(), range.getUpperBound()));
      }
    }
    return variables.length == 0 ? this : new Declarations(least, greatest, tolerances);
  }

  /** These declarations, with one of {@code count} constraints (counted from 0) an equality too. */
  public Declarations withEquality(int count, int constraint, double tolerance) {
    if (constraint < 0 || constraint >= count) {
      throw new BadInputException(
          "The problem has %s constraints, counted from 0, so number %s cannot be an equality."
              .formatted(count, constraint));
    }
    double[] more = copyOrBlank(tolerances, count);
    more[constraint] = Require.nonNegative("An equality's tolerance", tolerance);
    return new Declarations(leastWhole, greatestWhole, more);
  }

  private static double[] copyOrBlank(double[] values, int length) {
    double[] copy = Arrays.copyOf(values, length);
    Arrays.fill(copy, values.length, length, Double.NaN);
    return copy;
  }

  public boolean hasWholeVariables() {
    return leastWhole.length > 0;
  }

  public boolean isWhole(int variable) {
    return hasWholeVariables() && !Double.isNaN(leastWhole[variable]);
  }

  public boolean hasEqualities() {
    return tolerances.length > 0;
  }

  public boolean isEquality(int constraint) {
    return hasEqualities() && !Double.isNaN(tolerances[constraint]);
  }

  /** Only for an equality. */
  public double tolerance(int constraint) {
    return tolerances[constraint];
  }

  /** The value that the problem is given for {@code value}: the nearest, if it must be whole. */
  public double rounded(int variable, double value) {
    if (!isWhole(variable)) {
      return value;
    }
    // Adding 0 turns −0 into 0.
    return Math.max(leastWhole[variable], Math.min(greatestWhole[variable], Math.rint(value))) + 0;
  }

  /** Rounds the whole variables of {@code x} in place. */
  public void round(double[] x) {
    for (int j = 0; j < leastWhole.length; j++) {
      x[j] = rounded(j, x[j]);
    }
  }

  /** A rounded copy of {@code x}, or the array itself if no variable is whole. */
  double[] rounded(double[] x) {
    double[] copy = hasWholeVariables() ? x.clone() : x;
    round(copy);
    return copy;
  }

  /** Replaces each equality's residual h by tolerance − |h|. */
  public void residualsToSlack(double[] constraints) {
    for (int i = 0; i < tolerances.length; i++) {
      if (isEquality(i)) {
        constraints[i] = tolerances[i] - Math.abs(constraints[i]);
      }
    }
  }

  /** The same for a solution, which keeps the residuals in an attribute. */
  public void residualsToSlack(DoubleSolution solution) {
    if (hasEqualities()) {
      keepSigned(solution, solution.constraints());
      residualsToSlack(solution.constraints());
    }
  }

  /** Keeps beside a solution's constraints the smooth values whose slopes a search may take. */
  public static void keepSigned(DoubleSolution solution, double[] signed) {
    solution.attributes().put(SIGNED, signed.clone());
  }

  /** The constraints of {@code solution} with each equality's residual; null if it has none. */
  public static double @Nullable [] signed(DoubleSolution solution) {
    return solution.attributes().get(SIGNED) instanceof double[] signed ? signed : null;
  }
}
