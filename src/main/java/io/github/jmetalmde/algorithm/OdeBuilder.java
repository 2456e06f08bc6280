package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.support.Require;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds {@link Ode}: rand/1/bin with a population of 100, F 0.5, CR 0.9, a jumping rate of 0.3 and
 * {@link Stop#paper()}.
 */
public final class OdeBuilder extends DeBuilder<OdeBuilder> implements AlgorithmBuilder<Ode> {
  private Strategy strategy = Strategy.of(Scheme.DE).withF(0.5).withCr(0.9);
  private double jumpingRate = 0.3;

  public OdeBuilder(DoubleProblem problem) {
    super(problem, dimension -> 100);
  }

  public OdeBuilder setCr(double cr) {
    strategy = strategy.withCr(cr);
    return this;
  }

  public OdeBuilder setF(double f) {
    strategy = strategy.withF(f);
    return this;
  }

  public OdeBuilder setBoundHandling(BoundHandling boundHandling) {
    strategy = strategy.withBoundHandling(boundHandling);
    return this;
  }

  /** Sets the probability that a generation ends by trying the members' opposites. */
  public OdeBuilder setJumpingRate(double rate) {
    jumpingRate = Require.probability("jumping_rate", rate);
    return this;
  }

  @Override
  public Ode build() {
    Setup setup = setup("ODE", Scheme.DE.randomMembers() + 1, stopOr(Stop.paper()));
    return new Ode(setup, strategy, jumpingRate);
  }

  @Override
  OdeBuilder self() {
    return this;
  }
}
