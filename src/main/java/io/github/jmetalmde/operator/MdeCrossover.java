package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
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
 * <p>The target is the current solution. As in jMetal's operator, a random base vector is the last
 * parent and the differences begin with the first, so MOEA/D's mutant is built round its target. In
 * an algorithm that sets no current solution, the first parent is both target and x(r1). Give each
 * run an operator of its own.
 */
public final class MdeCrossover extends DifferentialEvolutionCrossover {
  private static final Set<MutationScheme> BASED_ON_BEST =
      Set.of(Scheme.BEST_1, Scheme.BEST_2, Scheme.MDE2);

  private Strategy strategy;
  private @Nullable DoubleProblem problem;
  private @Nullable DoubleSolution current;
  private @Nullable DoubleSolution best;
  private @Nullable DonorSelection selectedBy;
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
   * A selection that picks x(r1), x(r2) and so on, as many as the scheme needs, and tells this
   * operator the best member, which jMetal's algorithms never do. Once it has selected, this
   * operator reads parents in that order.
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
    DoubleSolution target = current == null ? parents.get(0) : current;
    return new ArrayList<>(List.of(trial(target, donors(target, parents))));
  }

  /** The trial for {@code target}, where {@code donors} begins with x(r1), x(r2) and so on. */
  @Internal
  public DoubleSolution trial(DoubleSolution target, List<DoubleSolution> donors) {
    requireInputs(target, donors);
    int required = numberOfRequiredParents();
    Point[] members =
        Stream.concat(
                donors.stream().limit(required), Stream.of(target, best == null ? target : best))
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
    return child;
  }

  /** The random members from x(r1) on, given {@code parents} in the order of jMetal's operator. */
  @Internal
  public List<DoubleSolution> baseFirst(List<DoubleSolution> parents) {
    List<DoubleSolution> donors = new ArrayList<>(parents);
    if (!BASED_ON_BEST.contains(strategy.scheme())) {
      // jMetal's operator reads three parents, or five for two differences, and ignores any more.
      int read = Math.max(DonorSelection.USUAL_PARENTS, numberOfRequiredParents());
      Collections.rotate(donors.subList(0, Math.min(read, donors.size())), 1);
    }
    return donors;
  }

  void selectedBy(DonorSelection selection) {
    selectedBy = selection;
  }

  private List<DoubleSolution> donors(DoubleSolution target, List<DoubleSolution> parents) {
    if (selectedBy == null) {
      return current == null ? parents : baseFirst(parents);
    }
    // GDE3 hands on three parents, however many were selected.
    return parents.size() < numberOfRequiredParents() ? selectedBy.pickAgain(target) : parents;
  }

  private void requireInputs(DoubleSolution target, List<DoubleSolution> donors) {
    MutationScheme scheme = strategy.scheme();
    boolean lacksBest = scheme.usesBest() && best == null;
    if (lacksBest || scheme.candidates() > 1) {
      DonorSelection.requireOneObjective(scheme, target);
    }
    if (donors.size() < scheme.randomMembers()) {
      throw new BadInputException(
          ("%s needs %s parents, but the algorithm gives %s. If it takes a selection, give it this"
                  + " operator's selection(). If it picks its own parents, as MOEA/D does, use a"
                  + " scheme that needs fewer, such as MDE1.")
              .formatted(scheme.name(), scheme.randomMembers(), donors.size()));
    }
    if (lacksBest) {
      throw new BadInputException(
          scheme.name()
              + " needs the best member. If the algorithm takes a DE selection, give it this"
              + " operator's selection(). Otherwise call setBestSolution, or use MdeVariation.");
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
