package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * When a run ends. Rules combine with {@link #or}, and the first one met ends the run.
 *
 * <pre>{@code
 * Stop.spreadBelow(1e-4).or(Stop.afterGenerations(5000))
 * }</pre>
 *
 * <p>A budget of evaluations is met exactly, and the time is checked before each evaluation. The
 * other rules are checked after each generation. A run with no limit on evaluations, generations or
 * time ends after 100,000 generations.
 */
public final class Stop implements Serializable {
  private static final long SAFETY_GENERATIONS = 100_000;
  private static final long NO_LIMIT = Long.MAX_VALUE;
  private static final double NO_TARGET = Double.NEGATIVE_INFINITY;
  private static final Duration LONGEST = Duration.ofNanos(NO_LIMIT - 1);

  private final double spread;
  private final double error;
  private final double objective;
  private final long generations;
  private final long evaluations;
  private final long nanos;

  private Stop(
      double spread,
      double error,
      double objective,
      long generations,
      long evaluations,
      long nanos) {
    this.spread = spread;
    this.error = error;
    this.objective = objective;
    this.generations = generations;
    this.evaluations = evaluations;
    this.nanos = nanos;
  }

  /** The paper's rule: a spread below 1e-4, or 5000 generations. */
  public static Stop paper() {
    return spreadBelow(1e-4).or(afterGenerations(5000));
  }

  /**
   * Ends when the population's worst and best objective differ by less than {@code spread}. The
   * members must also be all feasible, or all equally infeasible to within that share. If the first
   * population already meets this, the spread is measured against the first one above 0.
   */
  public static Stop spreadBelow(double spread) {
    return goal(Require.positive("spread", spread), NO_TARGET, NO_TARGET);
  }

  /** Ends at a feasible point within {@code error} of the problem's {@link KnownOptimum}. */
  public static Stop errorAtMost(double error) {
    return goal(0, Require.nonNegative("the target error", error), NO_TARGET);
  }

  /** Ends at a feasible point whose objective is {@code objective} or less. */
  public static Stop objectiveAtMost(double objective) {
    return goal(0, NO_TARGET, Require.finite("the target objective", objective));
  }

  /** The first population is not a generation, so 0 ends the run right after it. */
  public static Stop afterGenerations(long generations) {
    return limit(Require.atLeast("generations", generations, 0), NO_LIMIT, NO_LIMIT);
  }

  public static Stop afterEvaluations(long evaluations) {
    return limit(NO_LIMIT, Require.atLeast("evaluations", evaluations, 1), NO_LIMIT);
  }

  /** Ends by the clock, so the run no longer repeats exactly. */
  public static Stop after(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new BadInputException("The time limit must be above 0, but got " + time + ".");
    }
    return limit(NO_LIMIT, NO_LIMIT, (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos());
  }

  /** Ends when this rule or {@code other} is met. */
  public Stop or(Stop other) {
    return new Stop(
        Math.max(spread, other.spread),
        Math.max(error, other.error),
        Math.max(objective, other.objective),
        Math.min(generations, other.generations),
        Math.min(evaluations, other.evaluations),
        Math.min(nanos, other.nanos));
  }

  /** The rules in force, under the keys of a study file. */
  @Internal
  public Map<String, Object> rules() {
    Map<String, Object> rules = new LinkedHashMap<>();
    rules.put("spread", spread);
    rules.put("target_error", error);
    rules.put("target_objective", objective);
    rules.put("generations", generations);
    rules.put("evaluations", evaluations);
    rules.remove("spread", 0.0);
    rules.values().removeIf(value -> value.equals(NO_TARGET) || value.equals(NO_LIMIT));
    if (nanos != NO_LIMIT) {
      rules.put("seconds", nanos / 1e9);
    }
    return rules;
  }

  @Override
  public String toString() {
    return rules().toString();
  }

  /** These rules for a problem whose objective is negated, so that it is maximised. */
  @Internal
  public Stop negated() {
    double target = objective == NO_TARGET ? NO_TARGET : -objective;
    return new Stop(spread, error, target, generations, evaluations, nanos);
  }

  /** The most evaluations that a run may spend, if they are limited. */
  @Internal
  public OptionalLong budget() {
    return evaluations == NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(evaluations);
  }

  double spreadLimit() {
    return spread;
  }

  boolean timeIsUp(Progress run) {
    return nanos != NO_LIMIT && run.elapsedNanos() >= nanos;
  }

  /** The budget of the CEC competitions: 10,000 evaluations for each variable. */
  static Stop usualBudget(int dimension) {
    return afterEvaluations(10_000L * dimension);
  }

  boolean isLimited() {
    return generations != NO_LIMIT || evaluations != NO_LIMIT || nanos != NO_LIMIT;
  }

  Stop withoutSpread() {
    return new Stop(0, error, objective, generations, evaluations, nanos);
  }

  long evaluationLimit() {
    return evaluations;
  }

  /**
   * These rules as they apply to {@code problem}: the target error turned into an objective, and
   * the cap added if nothing else limits the run.
   */
  @Internal
  public Stop on(DoubleProblem problem) {
    Stop aimed = aimedAt(problem, () -> KnownOptimum.of(problem));
    return isLimited() ? aimed : aimed.or(afterGenerations(SAFETY_GENERATIONS));
  }

  /** These rules with the target error turned into an objective. Only that asks for the optimum. */
  @Internal
  public Stop aimedAt(DoubleProblem problem, Supplier<OptionalDouble> knownOptimum) {
    double target = objective;
    if (error != NO_TARGET) {
      OptionalDouble optimum = knownOptimum.get();
      if (optimum.isEmpty()) {
        throw new BadInputException(
            "A target error needs a known optimum, but "
                + Evaluator.nameOf(problem)
                + " has none. Give it one, or stop at a target objective.");
      }
      target = Math.max(target, Feasibility.objectiveWithin(error, optimum.getAsDouble()));
    }
    return new Stop(spread, NO_TARGET, target, generations, evaluations, nanos);
  }

  /** The first rule that {@code run} meets, or null. Only for the result of {@link #on}. */
  @Internal
  public @Nullable StopReason met(Progress run) {
    if (objective != NO_TARGET && run.bestViolation() == 0 && run.bestObjective() <= objective) {
      return StopReason.TARGET;
    }
    if (spread > 0 && run.spread() < spread) {
      return StopReason.SPREAD;
    }
    if (run.evaluations() >= evaluations) {
      return StopReason.EVALUATIONS;
    }
    if (run.generations() >= generations) {
      return StopReason.GENERATIONS;
    }
    return timeIsUp(run) ? StopReason.TIME : null;
  }

  private static Stop goal(double spread, double error, double objective) {
    return new Stop(spread, error, objective, NO_LIMIT, NO_LIMIT, NO_LIMIT);
  }

  private static Stop limit(long generations, long evaluations, long nanos) {
    return new Stop(0, NO_TARGET, NO_TARGET, generations, evaluations, nanos);
  }
}
