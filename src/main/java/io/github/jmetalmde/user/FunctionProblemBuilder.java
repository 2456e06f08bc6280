package io.github.jmetalmde.user;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link FunctionProblem}. The functions get the variables in the order in which they are
 * declared here. Every range includes its ends.
 */
public final class FunctionProblemBuilder {
  private final String problem;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<@Nullable Formula> formulas = new ArrayList<>();
  private String objective = Statement.USUAL_OBJECTIVE;
  private @Nullable Model model;
  private boolean maximizes;
  private boolean givesQuantities;
  private double optimum = Double.NaN;

  FunctionProblemBuilder(String problem) {
    this.problem = Statement.requireName("The problem's name", problem);
  }

  public FunctionProblemBuilder real(String name, double min, double max) {
    return variable(name, () -> new Variable.Plain(name, min, max, false));
  }

  public FunctionProblemBuilder whole(String name, long min, long max) {
    return stepped(name, (double) min, (double) max, 1);
  }

  /** A variable that takes min, min + step, and so on while that is at most max. */
  public FunctionProblemBuilder stepped(String name, double min, double max, double step) {
    return variable(name, () -> Variable.Stepped.of(name, min, max, step));
  }

  /** A real variable above 0, each power of ten of which gets the same share of the search. */
  public FunctionProblemBuilder logarithmic(String name, double min, double max) {
    return variable(name, () -> Variable.Logarithmic.of(name, min, max));
  }

  /** A variable that takes one of these numbers. */
  public FunctionProblemBuilder listed(String name, double... values) {
    return variable(name, () -> new Variable.Numbers(name, Arrays.stream(values).boxed().toList()));
  }

  /** A variable that takes one of these words. The functions get its place in the list, from 0. */
  public FunctionProblemBuilder listed(String name, String... words) {
    return variable(name, () -> new Variable.Words(name, List.of(words)));
  }

  public FunctionProblemBuilder minimize(Formula objective) {
    return minimize(Statement.USUAL_OBJECTIVE, objective);
  }

  public FunctionProblemBuilder minimize(String name, Formula objective) {
    return objective(name, false, (x, quantities) -> objective.at(x), false);
  }

  /** Minimises what {@code model} returns. It also gives the constraints that have no formula. */
  public FunctionProblemBuilder minimize(String name, Model model) {
    return objective(name, false, model, true);
  }

  public FunctionProblemBuilder maximize(Formula objective) {
    return maximize(Statement.USUAL_OBJECTIVE, objective);
  }

  public FunctionProblemBuilder maximize(String name, Formula objective) {
    return objective(name, true, (x, quantities) -> objective.at(x), false);
  }

  /** Maximises what {@code model} returns. It also gives the constraints that have no formula. */
  public FunctionProblemBuilder maximize(String name, Model model) {
    return objective(name, true, model, true);
  }

  public FunctionProblemBuilder atLeast(String name, Formula quantity, double min) {
    return limit(name, quantity, () -> Limit.atLeast(name, min));
  }

  /** A constraint on a quantity that the {@link Model} gives. */
  public FunctionProblemBuilder atLeast(String name, double min) {
    return limit(name, null, () -> Limit.atLeast(name, min));
  }

  public FunctionProblemBuilder atMost(String name, Formula quantity, double max) {
    return limit(name, quantity, () -> Limit.atMost(name, max));
  }

  /** A constraint on a quantity that the {@link Model} gives. */
  public FunctionProblemBuilder atMost(String name, double max) {
    return limit(name, null, () -> Limit.atMost(name, max));
  }

  public FunctionProblemBuilder between(String name, Formula quantity, double min, double max) {
    return limit(name, quantity, () -> Limit.between(name, min, max));
  }

  /** A constraint on a quantity that the {@link Model} gives. */
  public FunctionProblemBuilder between(String name, double min, double max) {
    return limit(name, null, () -> Limit.between(name, min, max));
  }

  /** An equality, which holds while the quantity is within {@code tolerance} of the value. */
  public FunctionProblemBuilder equalTo(
      String name, Formula quantity, double value, double tolerance) {
    return limit(name, quantity, () -> Limit.equalTo(name, value, tolerance));
  }

  /** An equality on a quantity that the {@link Model} gives. */
  public FunctionProblemBuilder equalTo(String name, double value, double tolerance) {
    return limit(name, null, () -> Limit.equalTo(name, value, tolerance));
  }

  /** States the best feasible objective, in the user's sign, for errors and success rates. */
  public FunctionProblemBuilder knownOptimum(double value) {
    optimum = Require.finite("The optimum", value);
    return this;
  }

  public FunctionProblem build() {
    if (variables.isEmpty()) {
      throw new BadInputException(problem + " has no variables. Add one, such as with real.");
    }
    if (model == null) {
      throw new BadInputException(problem + " has no objective. Call minimize or maximize.");
    }
    if (!givesQuantities && formulas.contains(null)) {
      throw new BadInputException(
          "%s: nothing computes %s. Give it a formula, or write it in (x, quantities) -> objective."
              .formatted(problem, limits.get(formulas.indexOf(null)).name()));
    }
    Statement statement =
        BadInputException.within(
            problem, () -> new Statement(variables, objective, maximizes, limits, true));
    return new FunctionProblem(
        problem, statement, model, formulas.toArray(new Formula[0]), optimum);
  }

  private FunctionProblemBuilder variable(String name, Supplier<Variable> variable) {
    variables.add(BadInputException.within(problem + ", variable " + name, variable));
    return this;
  }

  private FunctionProblemBuilder limit(
      String name, @Nullable Formula quantity, Supplier<Limit> limit) {
    limits.add(BadInputException.within(problem + ", constraint " + name, limit));
    formulas.add(quantity);
    return this;
  }

  private FunctionProblemBuilder objective(
      String name, boolean greatest, Model given, boolean withQuantities) {
    if (model != null) {
      throw new BadInputException(
          problem + " already has an objective. Combine the two, or make one a constraint.");
    }
    objective = name;
    maximizes = greatest;
    model = given;
    givesQuantities = withQuantities;
    return this;
  }
}
