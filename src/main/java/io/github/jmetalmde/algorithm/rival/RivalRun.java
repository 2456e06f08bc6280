package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.algorithm.Progress;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.algorithm.Supervisor;
import io.github.jmetalmde.algorithm.Tally;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.problem.Solutions;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Passes the solutions of another library's loop through a {@link Tally}, and unwinds that loop
 * when the run is over.
 */
final class RivalRun implements Tally.Course {
  private static final int NOISE_STREAM = 3;

  private final Box box;
  private final Tally tally;
  private final Point[] lastGeneration;
  private final double @Nullable [] start;
  private final Thread owner = Thread.currentThread();

  private @Nullable Supplier<List<DoubleSolution>> population;
  private BooleanSupplier goesOn = () -> true;
  private @Nullable StopReason reason;
  private @Nullable RuntimeException failure;

  RivalRun(Terms terms, @Nullable ImprovementListener listener, Supervisor supervisor) {
    box = Evaluator.searchableBox(terms.problem());
    start = supervisor.start().orElse(null);
    int constraints = terms.problem().numberOfConstraints();
    lastGeneration = new Point[terms.populationSize()];
    Arrays.setAll(lastGeneration, i -> new Point(box.dimension(), constraints));
    tally =
        new Tally(
            new Tally.Terms(terms.problem(), terms.stop(), terms.handling(), listener, supervisor),
            Seeds.derive(terms.seed(), NOISE_STREAM),
            this);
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
    long evaluations = tally.evaluations();
    if (!isOver() && evaluations > 0) {
      reason = dueReason();
    }
    if (isOver()) {
      throw new RunOver();
    }
    if (evaluations == 0 && start != null) {
      Solutions.setVariables(solution, start);
    }
    Point point = lastGeneration[(int) (evaluations % lastGeneration.length)];
    readWithinBounds(solution, point.x());
    try {
      tally.evaluate(point);
    } catch (RuntimeException thrown) {
      failure = thrown;
      throw thrown;
    }
    writeBack(point, solution);
  }

  private @Nullable StopReason dueReason() {
    StopReason due =
        betweenGenerations() || tally.evaluations() == tally.budget() ? tally.ruleMet() : null;
    if (due == null) {
      due = tally.haltReason(owner);
    }
    return due == null && betweenGenerations() && !goesOn.getAsBoolean()
        ? StopReason.OWN_RULE
        : due;
  }

  private void readWithinBounds(DoubleSolution solution, double[] x) {
    Solutions.getVariables(solution, x);
    for (int j = 0; j < x.length; j++) {
      if (!box.contains(j, x[j])) {
        x[j] = x[j] > box.upper(j) ? box.upper(j) : box.lower(j);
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
      double[] values = tally.solution(point).constraints();
      System.arraycopy(values, 0, constraints, 0, constraints.length);
    }
    Feasibility.flag(solution, point.violation());
  }

  synchronized boolean isOver() {
    return reason != null || failure != null;
  }

  /** Closes the run. What the problem threw is thrown again, even if the algorithm swallowed it. */
  synchronized StopReason finish() {
    if (failure != null) {
      throw failure;
    }
    if (tally.evaluations() == 0) {
      throw new IllegalStateException(
          "The algorithm evaluated nothing. Build it on the problem that the factory is given.");
    }
    if (reason == null) {
      StopReason met = tally.ruleMet();
      reason = met == null ? StopReason.OWN_RULE : met;
    }
    return reason;
  }

  synchronized @Nullable StopReason stopReason() {
    return reason;
  }

  synchronized DoubleSolution bestSolution() {
    return tally.bestSolution();
  }

  synchronized long evaluations() {
    return tally.evaluations();
  }

  synchronized long undefined() {
    return tally.undefined();
  }

  private boolean betweenGenerations() {
    return tally.evaluations() % lastGeneration.length == 0;
  }

  @Override
  public long generations() {
    return tally.evaluations() / lastGeneration.length - 1;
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
