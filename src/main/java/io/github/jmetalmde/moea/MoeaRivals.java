package io.github.jmetalmde.moea;

import static io.github.jmetalmde.catalog.Parameter.CR;
import static io.github.jmetalmde.catalog.Parameter.F;
import static io.github.jmetalmde.catalog.Parameter.POPULATION;
import static org.moeaframework.core.Settings.DEFAULT_POPULATION_SIZE;

import io.github.jmetalmde.algorithm.rival.CountedProblem;
import io.github.jmetalmde.algorithm.rival.Rival;
import io.github.jmetalmde.algorithm.rival.RivalBuilder;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Rivals;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.Require;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** MOEA Framework's own DE and CMA-ES as {@link Rival}s, with MOEA's defaults. */
final class MoeaRivals {
  private static final String DE = "MOEA-DE";
  private static final String CMAES = "MOEA-CMAES";
  private static final int LEAST_POPULATION = 4;
  private static final int CMAES_MOST_VARIABLES = 1000;

  private MoeaRivals() {}

  static List<AlgorithmEntry> entries() {
    return List.of(
        Rivals.entry(
            DE, "MOEA Framework's own rand/1/bin", EnumSet.of(POPULATION, CR, F), MoeaRivals::de),
        Rivals.entry(
            CMAES,
            "MOEA Framework's own CMA-ES, mirrored at the bounds",
            EnumSet.of(POPULATION),
            MoeaRivals::cmaes));
  }

  private static RivalBuilder de(DoubleProblem problem, Settings settings) {
    var usual = new DifferentialEvolutionVariation();
    double cr = settings.number(CR).orElse(usual.getCrossoverRate());
    double f = settings.number(F).orElse(usual.getScalingFactor());
    return builder(DE, problem, counted -> () -> runDe(counted, cr, f))
        .recordSetting(CR.key(), cr)
        .recordSetting(F.key(), f);
  }

  private static RivalBuilder cmaes(DoubleProblem problem, Settings settings) {
    Require.between(
        "The dimension for " + CMAES, problem.numberOfVariables(), 1, CMAES_MOST_VARIABLES);
    return builder(CMAES, problem, counted -> new MirroredCmaes(counted, problem));
  }

  private static RivalBuilder builder(
      String name, DoubleProblem problem, RivalBuilder.Factory factory) {
    return new RivalBuilder(name, problem, DEFAULT_POPULATION_SIZE, factory)
        .setLeastPopulationSize(LEAST_POPULATION);
  }

  /** Ends by the exception that {@code counted} throws when a stopping rule is met. */
  private static void runDe(CountedProblem counted, double cr, double f) {
    Prng.seed(counted.seed());
    var view = new MoeaView(counted);
    var de = new DifferentialEvolution(view);
    de.setInitialPopulationSize(counted.populationSize());
    de.setVariation(new DifferentialEvolutionVariation(cr, f));
    // The problem draws the first points, since it may prescribe a part of its bounds for them.
    de.setInitialization(
        size -> Stream.generate(() -> drawn(counted, view)).limit(size).toArray(Solution[]::new));
    DoubleSolution template = counted.createSolution();
    counted.measureSpreadOn(() -> values(de.getPopulation(), template));
    while (!de.isTerminated()) {
      de.step();
    }
  }

  private static Solution drawn(CountedProblem counted, MoeaView view) {
    Solution solution = view.newSolution();
    RealVariable.setReal(solution, Solutions.variables(counted.createSolution()));
    return solution;
  }

  private static List<DoubleSolution> values(Iterable<Solution> members, DoubleSolution template) {
    List<DoubleSolution> points = new ArrayList<>();
    for (Solution member : members) {
      var point = (DoubleSolution) template.copy();
      point.objectives()[0] = member.getObjectiveValue(0);
      double[] constraints = member.getConstraintValues();
      System.arraycopy(constraints, 0, point.constraints(), 0, constraints.length);
      Feasibility.flag(point, member.getSumOfConstraintViolations());
      points.add(point);
    }
    return points;
  }
}
