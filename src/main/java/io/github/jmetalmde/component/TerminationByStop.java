package io.github.jmetalmde.component;

import io.github.jmetalmde.algorithm.Progress;
import io.github.jmetalmde.algorithm.SpreadGauge;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.Supervisor;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.support.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Any {@link Stop} as a {@link Termination}, for a problem with one objective. The algorithm asks
 * only between generations, so it finishes the one in which a budget of evaluations runs out. Give
 * each algorithm one of its own.
 */
public final class TerminationByStop implements Termination {
  private final Stop stop;
  private long lastEvaluations = Long.MAX_VALUE;
  private long generations;
  private SpreadGauge gauge = new SpreadGauge();
  private double spread;

  public TerminationByStop(DoubleProblem problem, Stop stop) {
    Evaluator.searchableBox(problem);
    this.stop = stop.on(problem);
  }

  @Override
  public boolean isMet(Map<String, Object> status) {
    long evaluations = entry(status, "EVALUATIONS", Number.class).longValue();
    List<?> population = entry(status, "POPULATION", List.class);
    Point[] members =
        population.stream().map(DoubleSolution.class::cast).map(Point::of).toArray(Point[]::new);
    // jMetal does not count generations. A count that falls is the start of another run.
    if (evaluations != lastEvaluations) {
      generations = evaluations > lastEvaluations ? generations + 1 : 0;
      lastEvaluations = evaluations;
      gauge = generations == 0 ? new SpreadGauge() : gauge;
      spread = gauge.read(Progress.spreadOf(members, members.length), stop, Supervisor.NONE::warn);
    }
    Point best = members[0];
    for (Point member : members) {
      best = member.beats(best) ? member : best;
    }
    long millis = entry(status, "COMPUTING_TIME", Number.class).longValue();
    var progress =
        new Status(
            evaluations,
            generations,
            TimeUnit.MILLISECONDS.toNanos(millis),
            best.objective(),
            best.violation(),
            spread);
    return stop.met(progress) != null;
  }

  private static <T> T entry(Map<String, Object> status, String key, Class<T> type) {
    Object value = status.get(key);
    if (value == null) {
      throw new BadInputException(
          "TerminationByStop needs the algorithm to report %s, as EvolutionaryAlgorithm does."
              .formatted(key));
    }
    return type.cast(value);
  }

  private record Status(
      long evaluations,
      long generations,
      long elapsedNanos,
      double bestObjective,
      double bestViolation,
      double spread)
      implements Progress {}
}
