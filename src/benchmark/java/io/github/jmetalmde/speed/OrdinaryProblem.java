package io.github.jmetalmde.speed;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.problem.Solutions;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A user's usual jMetal problem: boxed solutions, and nothing that this library knows of. */
final class OrdinaryProblem extends AbstractDoubleProblem {
  private final ArrayProblem function;

  OrdinaryProblem(ArrayProblem function) {
    this.function = function;
    name = function.name();
    bounds = function.variableBounds();
    numberOfObjectives = 1;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    solution.objectives()[0] =
        function.evaluate(Solutions.variables(solution), solution.constraints());
    return solution;
  }
}
