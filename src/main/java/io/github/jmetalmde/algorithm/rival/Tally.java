package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.algorithm.Progress;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** One run of a rival as its evaluations show it: their count, the best point, and the end. */
final class Tally implements Progress {
  private static final int NOISE_STREAM = 3;

  private final Terms terms;
  private final @Nullable ImprovementListener listener;
  private final Box box;
  private final Evaluator evaluator;
  private final long budget;
  private final Point[] lastGeneration;
  private final Point best;
  private final Thread owner = Thread.currentThread();
  private final long startNanos = System.nanoTime();

  private @Nullable Supplier<List<DoubleSolution>> population;
  private BooleanSupplier goesOn = () -> true;
  private long evaluations;
  private @Nullable StopReason reason;
  private @Nullable RuntimeException failure;

  Tally(Terms terms, @Nullable ImprovementListener listener) {
    this.terms = terms;
    this.listener = listener;
    box = Evaluator.searchableBox(terms.problem());
    evaluator = new Evaluator(terms.problem(), Seeds.derive(terms.seed(), NOISE_STREAM));
    budget = terms.stop().budget().orElse(Long.MAX_VALUE);
    int constraints = terms.problem().numberOfConstraints();
    best = new Point(box.dimension(), constraints);
    lastGeneration = new Point[terms.populationSize()];
    Arrays.setAll(lastGeneration, i -> new Point(box.dimension(), constraints));
  }

  /** The first population named is the one measured. */
  void measureSpreadOn(Supplier<List<DoubleSolution>> members) {
    if (population == null) {
      population = members;
    }
  }

  void askBetweenGenerations(BooleanSupplier condition) {
    goesOn = condition;
  }

  // The rules are read here, not after an evaluation, so that the algorithm has selected by then.
  synchronized void evaluate(DoubleSolution solution) {
    if (!isOver() && evaluations > 0) {
      reason = dueReason();
    }
    if (isOver()) {
      throw new RunOver();
    }
    Point point = lastGeneration[(int) (evaluations % lastGeneration.length)];
    readWithinBounds(solution, point.x());
    try {
      evaluator.evaluate(point, evaluations);
      count(point);
    } catch (RuntimeException thrown) {
      failure = thrown;
      throw thrown;
    }
    writeBack(point, solution);
  }

  private @Nullable StopReason dueReason() {
    StopReason met = betweenGenerations() || evaluations == budget ? terms.stop().met(this) : null;
    if (met != null) {
      return met;
    }
    if (owner.isInterrupted()) {
      return StopReason.REQUESTED;
    }
    return betweenGenerations() && !goesOn.getAsBoolean() ? StopReason.OWN_RULE : null;
  }

  private void readWithinBounds(DoubleSolution solution, double[] x) {
    Solutions.getVariables(solution, x);
    for (int j = 0; j < x.length; j++) {
      if (!box.contains(j, x[j])) {
        x[j] = x[j] > box.upper(j) ? box.upper(j) : box.lower(j);
      }
    }
  }

  private void count(Point point) {
    if (++evaluations == 1 || point.beats(best)) {
      best.copyFrom(point);
      if (listener != null) {
        listener.improved(evaluations, point.objective(), point.violation());
      }
    }
  }

  private void writeBack(Point point, DoubleSolution solution) {
    Solutions.setVariables(solution, point.x());
    double objective = point.objective();
    // No comparison with NaN holds, so a swarm would never give up such a point.
    solution.objectives()[0] = Double.isNaN(objective) ? Double.POSITIVE_INFINITY : objective;
    double[] constraints = solution.constraints();
    if (constraints.length > 0) {
      double[] values = evaluator.solution(point).constraints();
      System.arraycopy(values, 0, constraints, 0, constraints.length);
    }
  }

  synchronized boolean isOver() {
    return reason != null || failure != null;
  }

  /** Closes the run. What the problem threw is thrown again, even if the algorithm swallowed it. */
  synchronized StopReason finish() {
    if (failure != null) {
      throw failure;
    }
    if (evaluations == 0) {
      throw new IllegalStateException(
          "The algorithm evaluated nothing. Build it on the problem that the factory is given.");
    }
    if (reason == null) {
      StopReason met = terms.stop().met(this);
      reason = met == null ? StopReason.OWN_RULE : met;
    }
    return reason;
  }

  synchronized @Nullable StopReason stopReason() {
    return reason;
  }

  synchronized DoubleSolution bestSolution() {
    return evaluator.solution(best);
  }

  private boolean betweenGenerations() {
    return evaluations % lastGeneration.length == 0;
  }

  @Override
  public synchronized long evaluations() {
    return evaluations;
  }

  @Override
  public long generations() {
    return evaluations / lastGeneration.length - 1;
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
    if (!betweenGenerations()) {
      return Double.POSITIVE_INFINITY;
    }
    // At first the algorithm's population is what it has evaluated, if it has one yet.
    Point[] members =
        population == null || generations() == 0
            ? lastGeneration
            : population.get().stream().map(Point::of).toArray(Point[]::new);
    return members.length < 2
        ? Double.POSITIVE_INFINITY
        : Progress.spreadOf(members, members.length);
  }

  /** Unwinds an algorithm that has no other way to be stopped within a generation. */
  private static final class RunOver extends RuntimeException {
    RunOver() {
      super("The run is over.", null, false, false);
    }
  }
}
