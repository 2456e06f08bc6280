package io.github.jmetalmde.moea;

import io.github.jmetalmde.support.BadInputException;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Shows a problem of one framework to the other. */
public final class MoeaBridge {
  private MoeaBridge() {}

  /**
   * A jMetal problem, such as a relay case, for any algorithm of MOEA Framework. A problem that
   * repairs a point writes the repaired one into the solution.
   */
  public static Problem toMoea(DoubleProblem problem) {
    return new MoeaView(problem);
  }

  /**
   * A problem of MOEA Framework for jMetal's algorithms and for studies. jMetal only minimises, so
   * an objective to maximise is negated. A constraint's value is minus its violation, or the room
   * that is left where it holds. Integer variables are rounded. The caller closes {@code problem}.
   *
   * @throws BadInputException if it has several objectives, or a variable that is neither real nor
   *     integer
   */
  public static DoubleProblem toJmetal(Problem problem) {
    return problem instanceof MoeaView view ? view.original() : new JmetalView(problem);
  }
}
