package io.github.jmetalmde.user;

import io.github.jmetalmde.problem.Answer;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An evaluated point in the user's names, units and sign. */
public final class Result {
  private final Statement statement;
  private final Answer answer;

  /** The variables of {@code answer} are values, not coordinates. */
  @Internal
  public Result(Statement statement, Answer answer) {
    this.statement = statement;
    this.answer = answer;
  }

  /** What the objective's function returned. */
  public double objective() {
    return statement.signed(answer.objective());
  }

  /** Whether all constraints hold, and nothing is NaN or infinite. */
  public boolean feasible() {
    return answer.feasible();
  }

  /** The variables as the functions got them. */
  public double[] values() {
    return answer.x().clone();
  }

  /** The value of a variable, or a constraint's quantity. A listed word is its place, from 0. */
  public double value(String name) {
    int index = indexOf(name);
    int variables = answer.x().length;
    return index < variables ? answer.x()[index] : answer.quantities()[index - variables];
  }

  /** The same as text, in which a listed word is itself. */
  public String text(String name) {
    return text(indexOf(name));
  }

  /** The text of a variable or, counting on from the last of them, of a quantity. */
  @Internal
  public String text(int index) {
    int variables = answer.x().length;
    return index < variables
        ? statement.variables().get(index).text(answer.x()[index])
        : Decimal.of(answer.quantities()[index - variables]);
  }

  private int indexOf(String name) {
    List<String> names = statement.names();
    return names.indexOf(names.contains(name) ? name : Names.require("name", name, names));
  }

  /** With values for variables, and the objective to minimise. */
  @Internal
  public Answer answer() {
    return answer;
  }

  /** Such as "radius = 3.7, ribs = 2". */
  @Internal
  public String point() {
    return listing(0, answer.x().length);
  }

  private String listing(int from, int to) {
    List<String> names = statement.names();
    return IntStream.range(from, to)
        .mapToObj(index -> names.get(index) + " = " + text(index))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    String quantities = listing(answer.x().length, statement.names().size());
    return "%s = %s at %s%s%s"
        .formatted(
            statement.objective(),
            Decimal.of(objective()),
            point(),
            quantities.isEmpty() ? "" : ", with " + quantities,
            feasible() ? "" : " (infeasible)");
  }
}
