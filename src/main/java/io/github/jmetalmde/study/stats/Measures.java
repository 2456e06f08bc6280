package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.result.Targets;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The measures of section 7.1 of the paper, and expected running times. Indices are the study's.
 */
@Internal
public final class Measures {
  /** A sum of per-problem means, beside the baseline's. NaN if some problem has no mean. */
  public record Total(double sum, double baselineSum, int problems) {
    public double average() {
      return sum / problems;
    }

    public double improvementPercent() {
      return baselineSum > 0 ? 100 * (baselineSum - sum) / baselineSum : Double.NaN;
    }

    public double accelerationRate() {
      return sum > 0 ? baselineSum / sum : Double.NaN;
    }
  }

  /**
   * One algorithm over all problems. What is not defined is NaN.
   *
   * @param speedUp the geometric mean of the baseline's expected running time over this one's
   * @param solvedByBoth the number of problems in that mean
   */
  public record Overall(
      Total evaluations,
      Total seconds,
      double convergedRate,
      double successRate,
      double speedUp,
      int solvedByBoth) {}

  private final StudyResults results;
  private final Scoring scoring;
  private final int baseline;
  private final List<List<Performance>> byProblem;
  private final List<Overall> overall;

  Measures(StudyResults results, Scoring scoring) {
    this.scoring = scoring;
    this.results = results;
    baseline = results.algorithms().indexOf(results.baseline());
    byProblem = IntStream.range(0, results.problems().size()).mapToObj(this::measure).toList();
    double evaluations = sum(baseline, Performance::evaluations);
    double seconds = sum(baseline, Performance::seconds);
    overall =
        IntStream.range(0, results.algorithms().size())
            .mapToObj(algorithm -> summarise(algorithm, evaluations, seconds))
            .toList();
  }

  public StudyResults results() {
    return results;
  }

  public Scoring scoring() {
    return scoring;
  }

  /**
   * The share of all targets that an algorithm's runs on {@code problems} have reached.
   *
   * @param budget the evaluations that count, for the index of a problem
   */
  public double shareReached(
      Targets targets, int algorithm, List<Integer> problems, IntToLongFunction budget) {
    long reached = 0;
    for (int problem : problems) {
      Performance cell = of(problem, algorithm);
      long spent = budget.applyAsLong(problem);
      for (RunRecord run : cell.runs()) {
        reached += targets.reachedBy(cell.errorAfter(run, spent));
      }
    }
    return reached / ((double) targets.size() * problems.size() * results.runs());
  }

  /** The most evaluations that any run spent on {@code problem}. */
  public long longestRun(int problem) {
    return onProblem(problem).stream().mapToLong(Performance::longestRun).max().orElse(0);
  }

  public int baseline() {
    return baseline;
  }

  public Performance of(int problem, int algorithm) {
    return byProblem.get(problem).get(algorithm);
  }

  public List<Performance> onProblem(int problem) {
    return byProblem.get(problem);
  }

  public Overall overall(int algorithm) {
    return overall.get(algorithm);
  }

  /** The problems on which success is defined. */
  public List<Integer> withKnownOptimum() {
    return IntStream.range(0, byProblem.size())
        .filter(p -> of(p, 0).optimumKnown())
        .boxed()
        .toList();
  }

  /** Error and Evaluations; and Failure and ERT, on the problems that have a known optimum. */
  List<Indicator> indicators() {
    List<Integer> all = IntStream.range(0, byProblem.size()).boxed().toList();
    List<Integer> known = withKnownOptimum();
    List<Indicator> indicators = new ArrayList<>();
    indicators.add(indicator(Indicator.ERROR, all, Performance::error));
    indicators.add(
        indicator(Indicator.EVALUATIONS, all, cell -> cell.ofFeasibleRuns(RunRecord::evaluations)));
    if (!known.isEmpty()) {
      indicators.add(
          indicator(
              Indicator.FAILURE, known, cell -> cell.ofFeasibleRuns(run -> run.success() ? 0 : 1)));
      indicators.add(indicator(Indicator.RUNNING_TIME, known, Performance::runningTimes));
    }
    return indicators;
  }

  public Indicator indicator(
      String name, List<Integer> problems, Function<Performance, Sample> sample) {
    List<String> labels = problems.stream().map(results.problems()::get).toList();
    return Indicator.of(
        name, false, results.algorithms(), labels, (p, a) -> sample.apply(of(problems.get(p), a)));
  }

  // By position: looking up each label would take quadratic time in a study of many problems.
  private List<Performance> measure(int problem) {
    List<List<RunRecord>> cells =
        IntStream.range(0, results.algorithms().size())
            .map(algorithm -> (algorithm * results.problems().size() + problem) * results.runs())
            .mapToObj(first -> results.records().subList(first, first + results.runs()))
            .toList();
    Double optimum = results.optima().get(results.problems().get(problem));
    double reference = optimum != null ? optimum : bestFeasible(cells);
    return cells.stream()
        .map(runs -> new Performance(runs, optimum != null, reference, scoring.zeroError()))
        .toList();
  }

  private static double bestFeasible(List<List<RunRecord>> cells) {
    return cells.stream()
        .flatMap(List::stream)
        .mapToDouble(run -> run.feasible() ? run.objective() : Double.NaN)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private Overall summarise(int algorithm, double baselineEvaluations, double baselineSeconds) {
    double[] logRatios =
        byProblem.stream()
            .mapToDouble(
                row ->
                    row.get(baseline).expectedRunningTime()
                        / row.get(algorithm).expectedRunningTime())
            .map(Math::log)
            .filter(Double::isFinite)
            .toArray();
    return new Overall(
        new Total(sum(algorithm, Performance::evaluations), baselineEvaluations, byProblem.size()),
        new Total(sum(algorithm, Performance::seconds), baselineSeconds, byProblem.size()),
        averageOfDefined(algorithm, Performance::convergedRate),
        averageOfDefined(algorithm, Performance::successRate),
        Math.exp(Arrays.stream(logRatios).average().orElse(Double.NaN)),
        logRatios.length);
  }

  private double sum(int algorithm, Function<Performance, Sample> sample) {
    return column(algorithm, cell -> sample.apply(cell).score()).sum();
  }

  private double averageOfDefined(int algorithm, ToDoubleFunction<Performance> measure) {
    return column(algorithm, measure).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private DoubleStream column(int algorithm, ToDoubleFunction<Performance> measure) {
    return byProblem.stream().map(row -> row.get(algorithm)).mapToDouble(measure);
  }
}
