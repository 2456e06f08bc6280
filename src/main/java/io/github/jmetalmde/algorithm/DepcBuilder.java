package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Depc}: ten members for each variable, CR 0.5 and {@link Stop#paper()}. */
public final class DepcBuilder extends DeBuilder<DepcBuilder> implements AlgorithmBuilder<Depc> {
  private Strategy strategy = Strategy.of(Scheme.DE).withCr(0.5);

  public DepcBuilder(DoubleProblem problem) {
    super(problem, dimension -> 10 * dimension);
  }

  public DepcBuilder setCr(double cr) {
    strategy = strategy.withCr(cr);
    return this;
  }

  @Override
  public Depc build() {
    return new Depc(setup("DEPC", Scheme.DE.randomMembers() + 1, stopOr(Stop.paper())), strategy);
  }

  @Override
  DepcBuilder self() {
    return this;
  }
}
