package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * One run, a step at a time: first the population, then a generation at each step. It counts every
 * evaluation and keeps the best point. Serialized between steps it is a checkpoint, which {@link
 * DeAlgorithm#resume} continues to the result of an unbroken run.
 */
@Internal
public final class Search implements Progress, Serializable {
  private final Box box;
  private final Draws draws;
  private final long noiseStream;
  private final Population population;
  private final Point best;
  private final Variant variant;
  private long evaluations;
  private long generations;
  private boolean cutShort;
  private @Nullable StopReason reason;

  private transient Setup setup;
  private transient Evaluator evaluator;
  private transient ImprovementListener listener;
  private transient long startNanos;
  private transient volatile boolean stopRequested;

  Search(Setup setup, ImprovementListener listener, BiFunction<Setup, Draws, Variant> variants) {
    box = setup.box();
    draws = new Draws(setup.seed());
    noiseStream = draws.bits();
    population = new Population(newPoints(setup.populationSize(), setup));
    best = newPoints(1, setup)[0];
    variant = variants.apply(setup, draws);
    attach(setup, listener);
  }

  /** Gives a new or deserialized search the parts that are not its own state. */
  void attach(Setup given, ImprovementListener improvements) {
    setup = given;
    listener = improvements;
    evaluator = new Evaluator(given.problem(), noiseStream);
    startNanos = System.nanoTime();
  }

  /** Takes one step, and returns whether the run goes on. After the end it does nothing. */
  public boolean step() {
    if (reason != null) {
      return false;
    }
    if (evaluations == 0) {
      populate();
    } else {
      variant.generation(this);
      generations += cutShort ? 0 : 1;
    }
    reason = setup.stop().met(this);
    return goesOn();
  }

  /** Whether the run has not ended, after taking up any request to stop. */
  boolean goesOn() {
    if (reason == null && (cutShort || mustHalt())) {
      reason = StopReason.REQUESTED;
    }
    return reason == null;
  }

  private void populate() {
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
    int allowed = (int) Math.min(count, budget() - evaluations);
    int done = 0;
    SolutionListEvaluator<DoubleSolution> batch = setup.evaluator();
    if (batch == null) {
      for (; done < allowed && !mustHalt(); done++) {
        evaluator.evaluate(points[done], evaluations);
        count(points[done]);
      }
    } else if (allowed > 0 && !mustHalt()) {
      evaluator.evaluate(points, allowed, evaluations, batch);
      for (; done < allowed; done++) {
        count(points[done]);
      }
    }
    cutShort |= done < count;
    return done;
  }

  private void count(Point point) {
    evaluations++;
    if (point.beats(best) || evaluations == 1) {
      best.copyFrom(point);
      listener.improved(evaluations, point.objective(), point.violation());
    }
  }

  // One point is always evaluated, so that every run has a result.
  private boolean mustHalt() {
    return (stopRequested || Thread.currentThread().isInterrupted()) && evaluations > 0;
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

  void requestStop() {
    stopRequested = true;
  }

  Population population() {
    return population;
  }

  long budget() {
    return setup.stop().evaluationLimit();
  }

  /** Why the run ended, or null while it goes on. */
  public @Nullable StopReason stopReason() {
    return reason;
  }

  public DoubleSolution bestSolution() {
    if (evaluations == 0) {
      throw new IllegalStateException(setup.name() + " has not evaluated a point.");
    }
    return evaluator.solution(best);
  }

  public List<DoubleSolution> solutions() {
    return Arrays.stream(population.members(), 0, population.size())
        .map(evaluator::solution)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public long generations() {
    return generations;
  }

  @Override
  public long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  @Override
  public double bestObjective() {
    return best.objective();
  }

  @Override
  public double bestViolation() {
    return best.violation();
  }

  @Override
  public double spread() {
    return cutShort
        ? Double.POSITIVE_INFINITY
        : Progress.spreadOf(population.members(), population.size());
  }
}
