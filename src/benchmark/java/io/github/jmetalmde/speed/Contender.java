package io.github.jmetalmde.speed;

import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.DeBuilder;
import io.github.jmetalmde.algorithm.DepcBuilder;
import io.github.jmetalmde.algorithm.JsoBuilder;
import io.github.jmetalmde.algorithm.LshadeBuilder;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.OdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.problem.ArrayProblem;
import java.util.function.Function;

/** One way to spend a budget of evaluations. L-SHADE and jSO set their own F and CR. */
public enum Contender {
  DE(scheme(Scheme.DE)),
  JMETAL(Frameworks::jmetal),
  MOEA(Frameworks::moea),
  COMMONS_CMAES((problem, size, budget) -> Frameworks.commonsCmaes(problem, budget)),
  AUTO_MDE((problem, size, budget) -> run(new AutoMdeBuilder(problem), budget)),
  BARE_LOOP((problem, size, budget) -> new BareLoop(problem, size).run(budget)),
  DE_ORDINARY_PROBLEM(ours(problem -> new MdeBuilder(new OrdinaryProblem(problem), Scheme.DE))),
  MDE1(scheme(Scheme.MDE1)),
  MDE2(scheme(Scheme.MDE2)),
  MDE3(scheme(Scheme.MDE3)),
  MDE4(scheme(Scheme.MDE4)),
  MDE5(scheme(Scheme.MDE5)),
  ODE(ours(problem -> new OdeBuilder(problem).setCr(Contender.CR).setF(Contender.F))),
  DEPC(ours(problem -> new DepcBuilder(problem).setCr(Contender.CR))),
  LSHADE(ours(LshadeBuilder::new)),
  JSO(ours(JsoBuilder::new));

  static final double CR = 0.2;
  static final double F = 0.9;

  private final Runner runner;

  Contender(Runner runner) {
    this.runner = runner;
  }

  /** Makes one whole run, and returns its best objective. */
  double run(ArrayProblem problem, int population, int evaluations) {
    return runner.run(problem, population, evaluations);
  }

  private static Runner scheme(Scheme scheme) {
    return ours(problem -> new MdeBuilder(problem, scheme).setCr(CR).setF(F));
  }

  private static Runner ours(Function<ArrayProblem, DeBuilder<?>> builder) {
    return (problem, population, evaluations) ->
        run(builder.apply(problem).setPopulationSize(population), evaluations);
  }

  private static double run(DeBuilder<?> builder, int evaluations) {
    DeAlgorithm algorithm = builder.setStop(Stop.afterEvaluations(evaluations)).build();
    algorithm.run();
    return algorithm.best().objectives()[0];
  }

  private interface Runner {
    double run(ArrayProblem problem, int population, int evaluations);
  }
}
