package io.github.jmetalmde.user;

import io.github.jmetalmde.problem.Answer;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Measured;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;

/**
 * A jMetal problem from named variables and lambdas.
 *
 * <pre>{@code
 * var can = FunctionProblem.named("can")
 *     .real("radius", 1, 10).real("height", 1, 20)
 *     .minimize("surface", x -> 2 * PI * x[0] * (x[0] + x[1]))
 *     .atLeast("volume", x -> PI * x[0] * x[0] * x[1], 330)
 *     .build();
 * var algorithm = new LshadeBuilder(can).build();
 * algorithm.run();
 * double radius = can.result(algorithm.best()).value("radius");
 * }</pre>
 *
 * <p>Its solutions hold what algorithms search: a logarithm, a place in a list or a number of steps
 * for such variables, and minus an objective that is maximised. Read them with {@link #result}.
 */
public final class FunctionProblem extends StatedProblem {
  private final Model model;
  private final @Nullable Formula[] formulas;
  private final double optimum;
  private final Variable[] variables;

  /** The variables whose coordinate is not their value. */
  private final int[] scaled;

  private transient @Nullable ThreadLocal<double[]> values;

  FunctionProblem(
      String name, Statement statement, Model model, @Nullable Formula[] formulas, double optimum) {
    super(name, statement);
    this.model = model;
    this.formulas = formulas;
    this.optimum = optimum;
    List<Variable> all = statement.variables();
    variables = all.toArray(Variable[]::new);
    scaled =
        IntStream.range(0, all.size())
            .filter(j -> !(all.get(j) instanceof Variable.Plain))
            .toArray();
  }

  /** Begins a problem. */
  public static FunctionProblemBuilder named(String name) {
    return new FunctionProblemBuilder(name);
  }

  /** A solution of this problem in the user's terms. It is evaluated only if it has not been. */
  public Result result(DoubleSolution solution) {
    if (solution.variables().size() != variables.length) {
      throw new BadInputException(
          "The solution has %s variables, but %s has %s."
              .formatted(solution.variables().size(), name(), variables.length));
    }
    DoubleSolution evaluated = solution;
    if (Measured.quantitiesOf(solution) == null) {
      evaluated = evaluate(solution(Solutions.variables(solution)));
    }
    Answer answer = Answer.of(evaluated);
    Declarations.of(this).round(answer.x());
    return statement().result(answer);
  }

  /** A solution with these values, not yet evaluated, such as for an initial population. */
  public DoubleSolution solutionAt(double... values) {
    return solution(statement().coordinates(values));
  }

  private DoubleSolution solution(double[] x) {
    var solution = new DefaultDoubleSolution(variableBounds(), 1, numberOfConstraints());
    Solutions.setVariables(solution, x);
    return solution;
  }

  @Override
  public OptionalDouble optimum() {
    return Double.isNaN(optimum)
        ? OptionalDouble.empty()
        : OptionalDouble.of(statement().signed(optimum));
  }

  @Internal
  @Override
  public double measure(double[] x, double[] quantities) {
    double[] given = valuesOfThread();
    System.arraycopy(x, 0, given, 0, given.length);
    for (int j : scaled) {
      given[j] = variables[j].value(x[j]);
    }
    Arrays.fill(quantities, Double.NaN);
    double objective = model.at(given, quantities);
    for (int i = 0; i < formulas.length; i++) {
      Formula formula = formulas[i];
      if (formula != null) {
        quantities[i] = formula.at(given);
      }
    }
    return statement().signed(objective);
  }

  // Threads that race here each get an array of their own all the same.
  private double[] valuesOfThread() {
    ThreadLocal<double[]> each = values;
    if (each == null) {
      int dimension = variables.length;
      each = ThreadLocal.withInitial(() -> new double[dimension]);
      values = each;
    }
    return each.get();
  }
}
