package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Evaluation;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * One run of any algorithm as its evaluations show it. Every point passes through here: it is
 * evaluated, counted and compared with the best, unless the stopping rules forbid it.
 */
@Internal
public final class Tally implements Progress, Serializable {
  /** If so many points in a row are undefined from the start, the fault is in the problem. */
  public static final int FIRST_POINTS = 30;

  /** What only the algorithm knows of its run. */
  public interface Course {
    long generations();

    /** As {@link Progress#spread}. */
    double spread();
  }

  /** The parts of a run that are not its state, and so are not in a checkpoint. */
  public record Terms(
      DoubleProblem problem,
      Stop stop,
      Handling handling,
      @Nullable ImprovementListener listener,
      Supervisor supervisor) {}

  private final Course course;
  private final long noiseStream;
  private final Point best;
  private final SpreadGauge gauge = new SpreadGauge();
  private long evaluations;
  private long undefined;
  private long failed;
  private @Nullable String firstFailure;

  private transient Stop stop;
  private transient Handling handling;
  private transient Evaluator evaluator;
  private transient Evaluation evaluation;
  private transient @Nullable ImprovementListener listener;
  private transient Consumer<String> warnings;
  private transient long startNanos;
  private transient volatile boolean stopRequested;

  public Tally(Terms terms, long noiseStream, Course course) {
    this.course = course;
    this.noiseStream = noiseStream;
    best = new Point(terms.problem().numberOfVariables(), terms.problem().numberOfConstraints());
    attach(terms);
  }

  void attach(Terms terms) {
    Supervisor supervisor = terms.supervisor();
    stop = terms.stop();
    handling = supervisor.handling(terms.handling());
    evaluator = new Evaluator(terms.problem(), noiseStream, handling.skipsFailures());
    evaluation = supervisor.evaluation(evaluator);
    listener = terms.listener();
    warnings = supervisor::warn;
    startNanos = System.nanoTime();
  }

  /** Evaluates the first {@code count} points, or as many as the run may, and says how many. */
  int evaluate(Point[] points, int count) {
    int allowed = (int) Math.min(count, budget() - evaluations);
    Thread owner = Thread.currentThread();
    SolutionListEvaluator<DoubleSolution> batch = handling.evaluator();
    if (batch != null) {
      return allowed > 0 && haltReason(owner) == null ? evaluate(points, allowed, batch) : 0;
    }
    if (handling.threads() > 1 && allowed > 1) {
      return evaluateOnThreads(points, allowed, owner);
    }
    int done = 0;
    for (; done < allowed && haltReason(owner) == null; done++) {
      evaluate(points[done]);
    }
    return done;
  }

  /** Evaluates and counts one point, whatever the rules say. */
  public void evaluate(Point point) {
    evaluation.evaluate(point, evaluations);
    count(point);
  }

  /** The same for the first {@code count} points, through {@code batch}. */
  int evaluate(Point[] points, int count, SolutionListEvaluator<DoubleSolution> batch) {
    evaluator.evaluate(points, count, evaluations, batch);
    return countAll(points, count);
  }

  private int evaluateOnThreads(Point[] points, int count, Thread owner) {
    var batch =
        new ParallelBatch(evaluation, points, count, evaluations, () -> dueAtOnce(owner) != null);
    int done = countAll(points, batch.evaluate(handling.threads()));
    batch.rethrow();
    return done;
  }

  private int countAll(Point[] points, int count) {
    for (int i = 0; i < count; i++) {
      count(points[i]);
    }
    return count;
  }

  private void count(Point point) {
    evaluations++;
    if (point.beats(best) || evaluations == 1) {
      best.copyFrom(point);
      if (listener != null) {
        listener.improved(evaluations, point.objective(), point.violation());
      }
    }
    if (point.violation() == Double.POSITIVE_INFINITY) {
      countUndefined(point.failure());
    }
  }

  private void countUndefined(@Nullable String failure) {
    undefined++;
    if (failure != null && failed++ == 0) {
      firstFailure = failure;
    }
    if (evaluations == FIRST_POINTS && undefined == FIRST_POINTS) {
      if (failed == FIRST_POINTS) {
        throw new AllFailedException(failed, Objects.requireNonNull(firstFailure));
      }
      // A problem may mean it, and be defined only in a small part of its box.
      warnings.accept(
          ("Each of the first %s evaluations gave NaN or an infinity. The run goes on,"
                  + " but check the objective, the constraints and the bounds.")
              .formatted(FIRST_POINTS));
    }
  }

  /** The first stopping rule that the run meets, or null. For the end of a generation or budget. */
  public @Nullable StopReason ruleMet() {
    return stop.met(this);
  }

  /** Why the run on {@code owner} must end before its next evaluation, or null. */
  public @Nullable StopReason haltReason(Thread owner) {
    // One point is always evaluated, so that every run has a result.
    return evaluations == 0 ? null : dueAtOnce(owner);
  }

  private @Nullable StopReason dueAtOnce(Thread owner) {
    if (stopRequested || owner.isInterrupted()) {
      return StopReason.REQUESTED;
    }
    return stop.timeIsUp(this) ? StopReason.TIME : null;
  }

  void requestStop() {
    stopRequested = true;
  }

  public long budget() {
    return stop.evaluationLimit();
  }

  /** The point itself, which the run overwrites. */
  Point best() {
    return best;
  }

  public DoubleSolution bestSolution() {
    return solution(best);
  }

  public DoubleSolution solution(Point point) {
    return evaluator.solution(point);
  }

  /** How many evaluations failed or gave an undefined value. */
  public long undefined() {
    return undefined;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public long generations() {
    return course.generations();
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
    return gauge.read(course.spread(), stop, warnings);
  }
}
