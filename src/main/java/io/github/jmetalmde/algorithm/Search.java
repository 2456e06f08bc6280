package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * One run, a step at a time: first the population, then a generation at each step. Its {@link
 * Tally} counts every evaluation and keeps the best point. Serialized between steps it is a
 * checkpoint, which {@link DeAlgorithm#resume} continues to the result of an unbroken run.
 */
@Internal
public final class Search implements Tally.Course, Serializable {
  private final Box box;
  private final Draws draws;
  private final Tally tally;
  private final Population population;
  private final Variant variant;
  private long steps;
  private boolean cutShort;
  private @Nullable StopReason reason;

  private transient Setup setup;

  Search(Setup setup, Tally.Terms terms, BiFunction<Setup, Draws, Variant> variants) {
    this.setup = setup;
    box = setup.box();
    draws = new Draws(setup.seed());
    long noiseStream = draws.bits();
    population = new Population(newPoints(setup.populationSize(), setup));
    variant = variants.apply(setup, draws);
    tally = new Tally(terms, noiseStream, this);
  }

  /** Gives a deserialized search the parts that are not its own state. */
  void attach(Setup given, Tally.Terms terms) {
    setup = given;
    tally.attach(terms);
  }

  /** Takes one step, and returns whether the run goes on. After the end it does nothing. */
  public boolean step() {
    if (reason != null) {
      return false;
    }
    if (evaluations() == 0) {
      variant.firstStep(this);
    } else {
      variant.generation(this);
      steps += cutShort ? 0 : 1;
    }
    reason = tally.ruleMet();
    return goesOn();
  }

  /** Takes a step of one batch that the caller has paid for, so that no rule may refuse it. */
  void stepWith(Point[] points, int count, SolutionListEvaluator<DoubleSolution> answers) {
    tally.evaluate(points, count, answers);
    reason = tally.ruleMet();
  }

  /** Whether the run has not ended, after taking up any request to stop. */
  boolean goesOn() {
    if (reason == null) {
      StopReason halt = tally.haltReason(Thread.currentThread());
      reason = halt == null && cutShort ? StopReason.REQUESTED : halt;
    }
    return reason == null;
  }

  void populate() {
    Point[] members = population.members();
    for (Point member : members) {
      randomize(member);
    }
    List<double[]> given = setup.initialPoints();
    for (int i = 0; i < given.size(); i++) {
      System.arraycopy(given.get(i), 0, members[i].x(), 0, box.dimension());
    }
    population.setSize(evaluate(members, members.length));
    if (!cutShort) {
      variant.initialize(this);
    }
  }

  /** Evaluates the first {@code count} points, or as many as the run may, and says how many. */
  int evaluate(Point[] points, int count) {
    int done = tally.evaluate(points, count);
    cutShort |= done < count;
    return done;
  }

  void randomize(Point point) {
    for (int j = 0; j < box.dimension(); j++) {
      point.x()[j] = setup.initialBox().at(j, draws.uniform());
    }
  }

  static Point[] newPoints(int count, Setup setup) {
    int constraints = setup.problem().numberOfConstraints();
    Point[] points = new Point[count];
    Arrays.setAll(points, i -> new Point(setup.box().dimension(), constraints));
    return points;
  }

  Variant variant() {
    return variant;
  }

  DoubleProblem problem() {
    return setup.problem();
  }

  Box box() {
    return box;
  }

  Tally tally() {
    return tally;
  }

  /** The best point so far, which the run overwrites. */
  Point best() {
    return tally.best();
  }

  Population population() {
    return population;
  }

  long budget() {
    return tally.budget();
  }

  /** Why the run ended, or null while it goes on. */
  public @Nullable StopReason stopReason() {
    return reason;
  }

  public DoubleSolution bestSolution() {
    if (evaluations() == 0) {
      throw new IllegalStateException(setup.name() + " has not evaluated a point.");
    }
    return tally.bestSolution();
  }

  public List<DoubleSolution> solutions() {
    return variant.members(this).stream()
        .map(tally::solution)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public long evaluations() {
    return tally.evaluations();
  }

  @Override
  public long generations() {
    return variant.generations(steps, evaluations());
  }

  @Override
  public double spread() {
    return cutShort
        ? Double.POSITIVE_INFINITY
        : Progress.spreadOf(population.members(), population.size());
  }
}
