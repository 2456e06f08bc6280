package io.github.jmetalmde.catalog;

import static io.github.jmetalmde.catalog.Parameter.BOUNDS;
import static io.github.jmetalmde.catalog.Parameter.CR;
import static io.github.jmetalmde.catalog.Parameter.CROSSOVER;
import static io.github.jmetalmde.catalog.Parameter.F;
import static io.github.jmetalmde.catalog.Parameter.JUMPING_RATE;
import static io.github.jmetalmde.catalog.Parameter.LAPLACE;
import static io.github.jmetalmde.catalog.Parameter.POPULATION;
import static io.github.jmetalmde.catalog.Parameter.P_MDE;
import static io.github.jmetalmde.catalog.Parameter.SCALE;
import static io.github.jmetalmde.catalog.Parameter.TERMINAL_CR;

import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.CmaesBuilder;
import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.DeBuilder;
import io.github.jmetalmde.algorithm.DepcBuilder;
import io.github.jmetalmde.algorithm.JsoBuilder;
import io.github.jmetalmde.algorithm.LshadeBuilder;
import io.github.jmetalmde.algorithm.LsrtdeBuilder;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.OdeBuilder;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Crossover;
import io.github.jmetalmde.operator.Laplace;
import io.github.jmetalmde.operator.MutationScheme;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Every algorithm that has a name. */
@Internal
public final class Algorithms {
  private static final List<AlgorithmEntry> OWN =
      List.of(
          own(
              "AutoMDE",
              "the one to start with: Laplace moves, CMA-ES, DE and SQP in turns",
              Set.of(),
              (problem, settings) -> new AutoMdeBuilder(problem)),
          scheme(Scheme.DE, "rand/1: x(r1) + F*(x(r2) - x(r3))"),
          scheme(Scheme.MDE1, "x(r1) + L*|x(r1) - x(r2)|"),
          scheme(Scheme.MDE2, "x(best) + L*|x(r1) - x(r2)|"),
          scheme(Scheme.MDE3, "the better of MDE1 from x(r1) and from x(r2)"),
          scheme(Scheme.MDE4, "DE with probability p_mde, otherwise MDE1"),
          scheme(Scheme.MDE5, "x(r1) + L*|x(best) - x(r2)|"),
          scheme(Scheme.RAND_2, "x(r1) and two differences"),
          scheme(Scheme.BEST_1, "x(best) and one difference"),
          scheme(Scheme.BEST_2, "x(best) and two differences"),
          scheme(Scheme.RAND_TO_BEST_1, "x(r1), a pull to x(best), a difference"),
          scheme(Scheme.CURRENT_TO_BEST_1, "the target, a pull to x(best), a difference"),
          own(
              "ODE",
              "opposition-based DE",
              EnumSet.of(POPULATION, CR, F, BOUNDS, JUMPING_RATE),
              Algorithms::ode),
          own(
              "DEPC",
              "DE with preferential crossover, reconstructed",
              EnumSet.of(POPULATION, CR),
              Algorithms::depc),
          own(
              "LSHADE",
              "adaptive DE with a shrinking population",
              EnumSet.of(POPULATION, TERMINAL_CR),
              Algorithms::lshade),
          own(
              "jSO",
              "L-SHADE with scheduled parameters",
              EnumSet.of(POPULATION),
              (problem, settings) -> new JsoBuilder(problem)),
          own(
              "LSRTDE",
              "DE that adapts to its success rate; won CEC 2024",
              EnumSet.of(POPULATION, Parameter.UPDATING),
              (problem, settings) ->
                  new LsrtdeBuilder(problem)
                      .setImmediateUpdating(
                          settings.text(Parameter.UPDATING).filter("batch"::equals).isEmpty())),
          own(
              "CMAES",
              "active CMA-ES, restarted with a doubled population",
              Set.of(),
              (problem, settings) -> new CmaesBuilder(problem)));

  private Algorithms() {}

  /** The algorithms on this library's engine. Each builds a {@link DeAlgorithm}. */
  public static List<AlgorithmEntry> own() {
    return OWN;
  }

  public static List<AlgorithmEntry> all() {
    return Stream.concat(
            Stream.concat(OWN.stream(), Rivals.all().stream()),
            CatalogExtension.all().flatMap(more -> more.algorithms().stream()))
        .toList();
  }

  public static AlgorithmEntry named(String name) {
    return AlgorithmNames.find(name, all());
  }

  /** {@code scheme} with the paper's settings, except for those in {@code settings}. */
  public static Strategy strategy(MutationScheme scheme, Settings settings) {
    Strategy paper = Strategy.of(settings.number(P_MDE).map(Scheme::mde4).orElse(scheme));
    return paper
        .withCr(settings.number(CR).orElse(paper.cr()))
        .withF(settings.number(F).orElse(paper.f()))
        .withCrossover(settings.choice(CROSSOVER, Crossover.class).orElse(paper.crossover()))
        .withBoundHandling(
            settings.choice(BOUNDS, BoundHandling.class).orElse(paper.boundHandling()))
        .withLaplace(
            new Laplace(
                settings.number(SCALE).orElse(paper.laplace().scale()),
                settings.text(LAPLACE).filter("per-coordinate"::equals).isPresent()));
  }

  private static AlgorithmEntry scheme(MutationScheme scheme, String description) {
    Set<Parameter> parameters = EnumSet.of(POPULATION);
    Strategy.of(scheme).settings().keySet().forEach(key -> parameters.add(Parameter.named(key)));
    return own(
        scheme.algorithmName(),
        description,
        parameters,
        (problem, settings) -> new MdeBuilder(problem, strategy(scheme, settings)));
  }

  private static OdeBuilder ode(DoubleProblem problem, Settings settings) {
    var builder = new OdeBuilder(problem);
    settings.number(CR).ifPresent(builder::setCr);
    settings.number(F).ifPresent(builder::setF);
    settings.number(JUMPING_RATE).ifPresent(builder::setJumpingRate);
    settings.choice(BOUNDS, BoundHandling.class).ifPresent(builder::setBoundHandling);
    return builder;
  }

  private static LshadeBuilder lshade(DoubleProblem problem, Settings settings) {
    return new LshadeBuilder(problem)
        .setPermanentTerminalCr(settings.text(TERMINAL_CR).filter("permanent"::equals).isPresent());
  }

  private static DepcBuilder depc(DoubleProblem problem, Settings settings) {
    var builder = new DepcBuilder(problem);
    settings.number(CR).ifPresent(builder::setCr);
    return builder;
  }

  private static AlgorithmEntry own(
      String name, String description, Set<Parameter> parameters, BuilderFactory builders) {
    return new AlgorithmEntry(
        name,
        description,
        parameters,
        (problem, settings, stop, seed) -> {
          Settings taken = settings.only(parameters);
          DeBuilder<?> builder = builders.builder(problem, taken);
          taken.population(problem.numberOfVariables()).ifPresent(builder::setPopulationSize);
          if (stop != null) {
            builder.setStop(stop);
          }
          return builder.setSeed(seed).build();
        });
  }

  private interface BuilderFactory extends Serializable {
    DeBuilder<?> builder(DoubleProblem problem, Settings settings);
  }
}
