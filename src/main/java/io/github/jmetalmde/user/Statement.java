package io.github.jmetalmde.user;

import io.github.jmetalmde.problem.Answer;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A problem as its user would state it, without its function.
 *
 * @param objective the name of the objective
 * @param named false if the names are made up, for a problem that gave none
 */
@Internal
public record Statement(
    List<Variable> variables,
    String objective,
    boolean maximizes,
    List<Limit> limits,
    boolean named)
    implements Serializable {
  static final String USUAL_OBJECTIVE = "objective";
  private static final int LONGEST_NAME = 200;

  public Statement {
    variables = List.copyOf(variables);
    limits = List.copyOf(limits);
    requireName("The objective's name", objective);
    Set<String> seen = new HashSet<>();
    for (String name : names(variables, limits)) {
      if (!seen.add(requireName("A name", name))) {
        throw new BadInputException(
            "Two of the variables and constraints are called \"" + name + "\". Rename one.");
      }
    }
  }

  /** The statement of any problem: its own, or one in x1, x2, … and c1, c2, …. */
  public static Statement of(DoubleProblem problem) {
    if (problem instanceof StatedProblem stated) {
      return stated.statement();
    }
    Box box = Evaluator.searchableBox(problem);
    Declarations declared = Declarations.of(problem);
    List<Variable> variables =
        IntStream.range(0, box.dimension())
            .<Variable>mapToObj(
                j ->
                    new Variable.Plain(
                        "x" + (j + 1),
                        declared.rounded(j, box.lower(j)),
                        declared.rounded(j, box.upper(j)),
                        declared.isWhole(j)))
            .toList();
    List<Limit> limits =
        IntStream.range(0, problem.numberOfConstraints())
            .mapToObj(
                i ->
                    declared.isEquality(i)
                        ? new Limit("c" + (i + 1), 0, 0, declared.tolerance(i))
                        : Limit.atLeast("c" + (i + 1), 0))
            .toList();
    return new Statement(variables, USUAL_OBJECTIVE, false, limits, false);
  }

  private static List<String> names(List<Variable> variables, List<Limit> limits) {
    return Stream.concat(variables.stream().map(Variable::name), limits.stream().map(Limit::name))
        .toList();
  }

  static String requireName(String what, String name) {
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          "%s must be one line of 1 to %s characters, but got \"%s\"."
              .formatted(
                  what, LONGEST_NAME, StringUtils.abbreviate(name.replaceAll("\\p{Cc}", " "), 40)));
    }
    return name;
  }

  /** The variables' names, and then the constraints'. */
  List<String> names() {
    return names(variables, limits);
  }

  public Statement maximized() {
    return new Statement(variables, objective, true, limits, named);
  }

  /** Turns the user's objective into the one to minimise, and back. */
  public double signed(double value) {
    return maximizes ? -value : value;
  }

  /** The user's values at the coordinates {@code x}. */
  public double[] values(double[] x) {
    double[] values = new double[x.length];
    Arrays.setAll(values, j -> variables.get(j).value(x[j]));
    return values;
  }

  /** The coordinates of a value for each variable. */
  public double[] coordinates(double[] values) {
    requireOneEach(values.length);
    double[] x = new double[values.length];
    Arrays.setAll(x, j -> variables.get(j).requireCoordinate(values[j]));
    return x;
  }

  /** The same for values as they are typed. */
  public double[] coordinates(List<String> typed) {
    requireOneEach(typed.size());
    double[] values = new double[typed.size()];
    Arrays.setAll(values, j -> variables.get(j).parse(typed.get(j).strip()));
    return coordinates(values);
  }

  private void requireOneEach(int count) {
    if (count != variables.size()) {
      String names = String.join(", ", names(variables, List.of()));
      throw new BadInputException(
          "There are %s values for %s variables. Give one for each of %s."
              .formatted(count, variables.size(), StringUtils.abbreviate(names, LONGEST_NAME)));
    }
  }

  public Result result(Answer answer) {
    return new Result(
        this,
        new Answer(
            values(answer.x()),
            answer.objective(),
            answer.quantities(),
            answer.violation(),
            answer.failure()));
  }
}
