package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Any {@link MutationScheme} followed by crossover, as a jMetal operator. It stands in for jMetal's
 * own {@link DifferentialEvolutionCrossover}, and draws from {@link JMetalRandom} like it.
 *
 * <pre>{@code
 * var crossover = new MdeCrossover(Scheme.MDE5, 0.2);
 * var algorithm = new DifferentialEvolutionBuilder(problem)
 *     .setCrossover(crossover)
 *     .setSelection(crossover.selection())
 *     .build();
 * }</pre>
 *
 * <p>The parents are x(r1), x(r2) and so on. The target is the current solution, or the first
 * parent in an algorithm that sets none. Give each run an operator of its own.
 */
public final class MdeCrossover extends DifferentialEvolutionCrossover {
  private Strategy strategy;
  private @Nullable DoubleProblem problem;
  private @Nullable DoubleSolution current;
  private @Nullable DoubleSolution best;
  private long evaluations;

  /** The paper's settings, with the crossover rate {@code cr}. */
  public MdeCrossover(MutationScheme scheme, double cr) {
    this(Strategy.of(scheme).withCr(cr));
  }

  public MdeCrossover(Strategy strategy) {
    super(
        strategy.cr(),
        strategy.f(),
        strategy.crossover() == Crossover.BINOMIAL ? DE_VARIANT.RAND_1_BIN : DE_VARIANT.RAND_1_EXP);
    this.strategy = strategy;
  }

  /** Gives MDE3 the problem on which to compare its two mutants. */
  public MdeCrossover setProblem(DoubleProblem problem) {
    Evaluator.searchableBox(problem);
    this.problem = problem;
    return this;
  }

  /** The evaluations that MDE3 has spent on mutants. The host algorithm does not count these. */
  public long evaluations() {
    return evaluations;
  }

  /**
   * A selection that picks as many parents as the scheme needs and tells this operator the best
   * member, which jMetal's algorithms never do.
   */
  public DifferentialEvolutionSelection selection() {
    return new DonorSelection(strategy.scheme(), this);
  }

  @Override
  public void setCurrentSolution(DoubleSolution current) {
    this.current = current;
  }

  @Override
  public void setBestSolution(DoubleSolution best) {
    this.best = best;
  }

  @Override
  public void setCr(double cr) {
    strategy = strategy.withCr(cr);
    super.setCr(cr);
  }

  @Override
  public void setF(double f) {
    strategy = strategy.withF(f);
    super.setF(f);
  }

  @Override
  public int numberOfRequiredParents() {
    return strategy.scheme().randomMembers();
  }

  @Override
  public List<DoubleSolution> execute(List<DoubleSolution> parents) {
    requireInputs(parents);
    DoubleSolution target = current == null ? parents.get(0) : current;
    int required = numberOfRequiredParents();
    Point[] members =
        Stream.concat(
                parents.stream().limit(required), Stream.of(target, best == null ? target : best))
            .map(Point::of)
            .toArray(Point[]::new);
    double[] trial = new double[target.variables().size()];
    var box =
        new Box(
            "the problem", IntStream.range(0, trial.length).mapToObj(target::getBounds).toList());
    var draws = new Draws(Seeds.fromJmetal());
    var maker = new TrialMaker(strategy, box, draws);
    maker.useDonors(members, required, required + 1);
    if (strategy.scheme().candidates() == 1) {
      maker.trial(trial);
    } else {
      maker.cross(members[required].x(), bestMutant(maker, draws).x(), trial);
    }
    var child = (DoubleSolution) target.copy();
    Solutions.setVariables(child, trial);
    return new ArrayList<>(List.of(child));
  }

  private void requireInputs(List<DoubleSolution> parents) {
    MutationScheme scheme = strategy.scheme();
    if (parents.size() < scheme.randomMembers()) {
      throw new BadInputException(
          "%s needs %s parents, but got %s. Give the algorithm this operator's selection()."
              .formatted(scheme.name(), scheme.randomMembers(), parents.size()));
    }
    if (scheme.usesBest() && best == null) {
      throw new BadInputException(
          scheme.name()
              + " needs the best member. Give the algorithm this operator's selection(),"
              + " or call setBestSolution.");
    }
  }

  private Point bestMutant(TrialMaker maker, Draws draws) {
    if (problem == null) {
      throw new BadInputException(
          strategy.scheme().name() + " evaluates its mutants. Call setProblem on the operator.");
    }
    Point[] candidates = new Point[strategy.scheme().candidates()];
    for (int i = 0; i < candidates.length; i++) {
      candidates[i] = new Point(problem.numberOfVariables(), problem.numberOfConstraints());
    }
    maker.candidates(candidates, 0);
    var evaluator = new Evaluator(problem, draws.bits());
    for (Point candidate : candidates) {
      evaluator.evaluate(candidate, evaluations++);
    }
    return maker.bestCandidate(candidates, 0);
  }
}
