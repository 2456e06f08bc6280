package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The values of one indicator for every algorithm on at least one problem.
 *
 * @param samples by problem, then algorithm
 */
@Internal
public record Indicator(
    String name,
    boolean maximized,
    List<String> algorithms,
    List<String> problems,
    List<List<Sample>> samples) {

  public static final String ERROR = "Error";
  public static final String EVALUATIONS = "Evaluations";
  public static final String FAILURE = "Failure";
  public static final String RUNNING_TIME = "ERT";

  /** {@code sample} gets the index of a problem and that of an algorithm. */
  public static Indicator of(
      String name,
      boolean maximized,
      List<String> algorithms,
      List<String> problems,
      BiFunction<Integer, Integer, Sample> sample) {
    List<List<Sample>> samples =
        IntStream.range(0, problems.size())
            .mapToObj(
                p ->
                    IntStream.range(0, algorithms.size())
                        .mapToObj(a -> sample.apply(p, a))
                        .toList())
            .toList();
    return new Indicator(name, maximized, algorithms, problems, samples);
  }

  public Sample sample(int problem, int algorithm) {
    return samples.get(problem).get(algorithm);
  }

  /** Whether this counts what runs spent, whatever they found. Less of that is not a win. */
  public boolean isEffort() {
    return name.equalsIgnoreCase(EVALUATIONS) && !maximized;
  }

  /** Whether an algorithm has a single value on every problem, and so no runs to test. */
  public boolean hasOnlyMeans(int algorithm) {
    return samples.stream().allMatch(row -> row.get(algorithm).runs() == 1);
  }

  public String direction() {
    return maximized ? "higher is better" : "lower is better";
  }

  Comparator<Sample> bestFirst() {
    return Sample.bestFirst(maximized);
  }

  /** Which algorithms share first place on {@code problem}. None does if all tie. */
  public boolean[] winners(int problem) {
    List<Sample> row = samples.get(problem);
    Comparator<Sample> order = bestFirst();
    Sample best = Collections.min(row, order);
    boolean[] winners = new boolean[row.size()];
    if (!isEffort() && order.compare(best, Collections.max(row, order)) != 0) {
      for (int a = 0; a < winners.length; a++) {
        winners[a] = best.measured() > 0 && order.compare(best, row.get(a)) == 0;
      }
    }
    return winners;
  }
}
