package io.github.jmetalmde.catalog;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.StatedProblem;
import io.github.jmetalmde.user.Statement;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** How the sign and units of a {@link Job}'s user differ from those that its algorithm sees. */
@Internal
public final class UserTerms implements Serializable {
  private final @Nullable Statement stated;
  private final double @Nullable [] start;
  private final boolean negates;
  private final String name;

  /** {@code maximize} asks for the greatest value of a problem that cannot say so itself. */
  UserTerms(ProblemEntry entry, DoubleProblem instance, boolean maximize) {
    stated = instance instanceof StatedProblem own ? own.statement() : null;
    start = instance instanceof StatedProblem own ? own.start().orElse(null) : null;
    if (maximize && stated != null && !stated.maximizes()) {
      throw new BadInputException(
          entry.name() + " says that it is minimised. Change that there, not with --maximize.");
    }
    negates = maximize && !entry.name().startsWith(ProblemEntry.NEGATED);
    name =
        stated != null && stated.maximizes()
            ? entry.name().replaceFirst("^" + ProblemEntry.NEGATED, "")
            : entry.name();
  }

  boolean maximizes() {
    return negates || (stated != null && stated.maximizes());
  }

  /** The least objective, from the one that the user gave if any. NaN if it is not known. */
  double optimum(Optional<Double> given, DoubleProblem instance) {
    return given
        .map(value -> maximizes() ? -value : value)
        .orElseGet(() -> negates ? Double.NaN : KnownOptimum.of(instance).orElse(Double.NaN));
  }

  /** The user's rules, with a target in the sign that is minimised. */
  Stop minimizing(Stop stop) {
    return maximizes() ? stop.negated() : stop;
  }

  /** Whether the run's supervisor has to negate each objective. */
  public boolean negates() {
    return negates;
  }

  /** The problem's name where its objective is shown in the user's sign. */
  public String name() {
    return name;
  }

  /** The coordinates that the problem wants evaluated first. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start);
  }

  /** A copy of {@code solution} whose variables are in the user's units. */
  public DoubleSolution inUnits(DoubleSolution solution) {
    var copy = (DoubleSolution) solution.copy();
    if (stated != null) {
      Solutions.setVariables(copy, stated.values(Solutions.variables(solution)));
    }
    return copy;
  }

  /** The statement of {@code job}, whose terms these are. */
  Statement statement(Job job) {
    if (stated != null) {
      return stated;
    }
    DoubleProblem instance = job.newProblem();
    try {
      return negates ? Statement.of(instance).maximized() : Statement.of(instance);
    } finally {
      job.release(instance);
    }
  }
}
