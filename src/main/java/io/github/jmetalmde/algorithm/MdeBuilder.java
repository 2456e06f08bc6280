package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Crossover;
import io.github.jmetalmde.operator.Laplace;
import io.github.jmetalmde.operator.MutationScheme;
import io.github.jmetalmde.operator.Strategy;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Mde}. The defaults are the paper's: a population of 50, {@link Strategy#of} and
 * {@link Stop#paper()}.
 *
 * <pre>{@code
 * var algorithm = new MdeBuilder(new Rastrigin(30), Scheme.MDE5).setSeed(1).build();
 * algorithm.run();
 * DoubleSolution best = algorithm.best();
 * }</pre>
 */
public final class MdeBuilder extends DeBuilder<MdeBuilder> implements AlgorithmBuilder<Mde> {
  private Strategy strategy;

  public MdeBuilder(DoubleProblem problem, MutationScheme scheme) {
    this(problem, Strategy.of(scheme));
  }

  public MdeBuilder(DoubleProblem problem, Strategy strategy) {
    super(problem, dimension -> 50);
    this.strategy = strategy;
  }

  /** Sets the crossover rate, from 0 to 1. */
  public MdeBuilder setCr(double cr) {
    strategy = strategy.withCr(cr);
    return this;
  }

  /** Sets the scale factor of the classic schemes and of MDE4's classic branch. */
  public MdeBuilder setF(double f) {
    strategy = strategy.withF(f);
    return this;
  }

  public MdeBuilder setLaplace(Laplace laplace) {
    strategy = strategy.withLaplace(laplace);
    return this;
  }

  public MdeBuilder setCrossover(Crossover crossover) {
    strategy = strategy.withCrossover(crossover);
    return this;
  }

  public MdeBuilder setBoundHandling(BoundHandling boundHandling) {
    strategy = strategy.withBoundHandling(boundHandling);
    return this;
  }

  @Override
  public Mde build() {
    MutationScheme scheme = strategy.scheme();
    return new Mde(
        setup(scheme.algorithmName(), scheme.randomMembers() + 1, stopOr(Stop.paper())), strategy);
  }

  @Override
  MdeBuilder self() {
    return this;
  }
}
