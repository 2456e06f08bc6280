package io.github.jmetalmde.algorithm;

import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Jso}, with a first population of 25·√n·ln n for n variables; one variable gets that
 * of two. The population shrinks over the budget, so a stopping rule with no limit on evaluations
 * gets one of 10,000n.
 */
public final class JsoBuilder extends DeBuilder<JsoBuilder> implements AlgorithmBuilder<Jso> {
  public JsoBuilder(DoubleProblem problem) {
    super(problem, JsoBuilder::firstPopulation);
  }

  private static int firstPopulation(int dimension) {
    int n = Math.max(2, dimension);
    return (int) Math.round(25 * Math.sqrt(n) * Math.log(n));
  }

  @Override
  public Jso build() {
    return new Jso(ShadeVariant.setup("jSO", this));
  }

  @Override
  JsoBuilder self() {
    return this;
  }
}
