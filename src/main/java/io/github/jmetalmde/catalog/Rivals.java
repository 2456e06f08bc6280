package io.github.jmetalmde.catalog;

import static io.github.jmetalmde.catalog.Parameter.CR;
import static io.github.jmetalmde.catalog.Parameter.F;
import static io.github.jmetalmde.catalog.Parameter.POPULATION;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.rival.JmetalRivals;
import io.github.jmetalmde.algorithm.rival.RivalBuilder;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** jMetal's own single-objective algorithms by name. */
@Internal
public final class Rivals {
  /** jMetal's default for both CR and F. */
  private static final double HALF = 0.5;

  private Rivals() {}

  static List<AlgorithmEntry> all() {
    return List.of(
        entry(
            "jMetal-DE",
            "jMetal's own rand/1/bin; blind to constraints",
            EnumSet.of(POPULATION, CR, F),
            (problem, settings) ->
                JmetalRivals.de(
                    problem, settings.number(CR).orElse(HALF), settings.number(F).orElse(HALF))),
        entry(
            "jMetal-PSO",
            "jMetal's own Standard PSO 2007; blind to constraints",
            EnumSet.of(POPULATION),
            (problem, settings) -> JmetalRivals.pso(problem)),
        entry(
            "jMetal-CMAES",
            "jMetal's CMA-ES, its step-size fault mended; blind to constraints",
            EnumSet.of(POPULATION),
            (problem, settings) -> JmetalRivals.cmaes(problem)));
  }

  /** An entry for another library's algorithm, which gets a run's population, rules and seed. */
  public static AlgorithmEntry entry(
      String name, String description, Set<Parameter> parameters, Builders builders) {
    return new AlgorithmEntry(
        name,
        description,
        parameters,
        (problem, settings, stop, seed) -> {
          RivalBuilder rival = builders.of(problem, settings);
          settings.population(problem.numberOfVariables()).ifPresent(rival::setPopulationSize);
          return rival
              .setStop(Objects.requireNonNullElse(stop, Stop.paper()))
              .setSeed(seed)
              .build();
        });
  }

  /** Sets up the algorithm with its defaults and its own parameters. */
  public interface Builders extends Serializable {
    RivalBuilder of(DoubleProblem problem, Settings settings);
  }
}
