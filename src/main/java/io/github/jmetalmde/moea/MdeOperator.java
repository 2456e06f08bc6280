package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.MutationScheme;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.operator.TrialMaker;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.BadInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.problem.Problem;

/**
 * A {@link MutationScheme} and its crossover as an operator of MOEA Framework. It stands in for
 * MOEA's {@code de}, also in GDE3 and MOEA/D, and draws from {@link PRNG} like it.
 *
 * <p>As in {@code de}, the first parent is the target and the last is the base, x(r1). MOEA tells
 * operators nothing of the population, so x(best) is the best parent given so far, unless {@link
 * #setHost} names the algorithm. Give each run an operator of its own.
 */
public final class MdeOperator extends DifferentialEvolutionVariation {
  private final MutationScheme scheme;
  private final Box box;
  private final Set<Parameter> parameters;
  private Settings settings = Settings.NONE;
  private Strategy strategy;
  private @Nullable Algorithm host;
  private int hostEvaluations = -1;
  private @Nullable Solution best;

  /**
   * The scheme with the paper's settings.
   *
   * @throws BadInputException if a variable is neither real nor integer, or if the problem has
   *     several objectives and the scheme needs a best member or a better mutant
   */
  public MdeOperator(MutationScheme scheme, Problem problem) {
    super(Strategy.of(scheme).cr(), Strategy.of(scheme).f());
    this.scheme = scheme;
    strategy = Strategy.of(scheme);
    parameters =
        strategy.settings().keySet().stream().map(Parameter::named).collect(Collectors.toSet());
    box =
        new Box(
            JmetalView.nameOf(problem),
            Variables.bounds(JmetalView.nameOf(problem), problem.newSolution()));
    if ((scheme.usesBest() || scheme.candidates() > 1) && problem.getNumberOfObjectives() != 1) {
      throw new BadInputException(
          "%s needs a single best, which the %s objectives of %s do not define. Use mde1 or mde4."
              .formatted(getName(), problem.getNumberOfObjectives(), JmetalView.nameOf(problem)));
    }
  }

  /**
   * Names the algorithm that uses this operator. x(best) is then its result, and it evaluates and
   * counts MDE3's two mutants. MDE3 cannot work without it.
   */
  public MdeOperator setHost(Algorithm algorithm) {
    host = algorithm;
    hostEvaluations = -1;
    best = null;
    return this;
  }

  @Override
  public String getName() {
    return scheme.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int getArity() {
    return scheme.randomMembers() + 1;
  }

  @Override
  public void applyConfiguration(TypedProperties properties) {
    Settings given = Options.settings(properties, parameters);
    settings = given.over(settings);
    strategy = Algorithms.strategy(scheme, settings);
    given.number(Parameter.CR).ifPresent(this::setCrossoverRate);
    given.number(Parameter.F).ifPresent(this::setScalingFactor);
  }

  @Override
  public TypedProperties getConfiguration() {
    return Options.properties(strategy().settings(), parameters);
  }

  @Override
  public Solution[] evolve(Solution[] parents) {
    int donors = scheme.randomMembers();
    if (parents.length != getArity()) {
      throw new BadInputException(
          "%s needs %s parents, but got %s.".formatted(getName(), getArity(), parents.length));
    }
    // The donors from x(r1) on, then the target, then the best.
    Point[] members = new Point[donors + 2];
    for (int k = 0; k <= donors; k++) {
      members[k] = point(parents[donors - k]);
    }
    members[donors + 1] = scheme.usesBest() ? point(best(parents)) : members[donors];

    var maker = new TrialMaker(strategy(), box, new Draws(Prng.nextSeed()));
    maker.useDonors(members, donors, donors + 1);
    double[] trial = new double[box.dimension()];
    if (scheme.candidates() == 1) {
      maker.trial(trial);
    } else {
      maker.cross(members[donors].x(), bestMutant(maker), trial);
    }
    Solution child = parents[0].copy();
    setVariables(child, trial);
    return new Solution[] {child};
  }

  // CR and F live in the superclass, whose setters a user may call at any time.
  private Strategy strategy() {
    return strategy.withCr(getCrossoverRate()).withF(getScalingFactor());
  }

  private Solution best(Solution[] parents) {
    Solution leader = best == null ? parents[0] : best;
    if (host != null && host.getNumberOfEvaluations() != hostEvaluations) {
      hostEvaluations = host.getNumberOfEvaluations();
      leader = host.getResult().isEmpty() ? leader : host.getResult().get(0);
    }
    for (Solution parent : parents) {
      leader = beats(parent, leader) ? parent : leader;
    }
    best = leader;
    return leader;
  }

  private double[] bestMutant(TrialMaker maker) {
    Algorithm evaluator = host;
    if (evaluator == null) {
      throw new BadInputException(
          "%s evaluates its mutants, which the algorithm must count. Call setHost on the operator."
              .formatted(getName()));
    }
    Point[] candidates = new Point[scheme.candidates()];
    Arrays.setAll(candidates, k -> new Point(box.dimension(), 0));
    maker.candidates(candidates, 0);
    Solution leader = evaluated(candidates[0], evaluator);
    for (int k = 1; k < candidates.length; k++) {
      Solution mutant = evaluated(candidates[k], evaluator);
      leader = beats(leader, mutant) ? leader : mutant;
    }
    return point(leader).x();
  }

  private static Solution evaluated(Point point, Algorithm evaluator) {
    Solution solution = evaluator.getProblem().newSolution();
    setVariables(solution, point.x());
    evaluator.evaluate(solution);
    return solution;
  }

  private static boolean beats(Solution one, Solution other) {
    return Feasibility.beats(
        one.getObjective(0).getCanonicalValue(),
        one.getSumOfConstraintViolations(),
        other.getObjective(0).getCanonicalValue(),
        other.getSumOfConstraintViolations());
  }

  private Point point(Solution solution) {
    var point = new Point(box.dimension(), 0);
    Variables.awaitRepair(solution);
    Arrays.setAll(point.x(), j -> Variables.get(solution, j));
    return point;
  }

  private static void setVariables(Solution solution, double[] x) {
    for (int j = 0; j < x.length; j++) {
      Variables.set(solution, j, x[j]);
    }
  }
}
