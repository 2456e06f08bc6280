package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Friedman's test on the ranks of the per-problem scores, corrected for ties, and each algorithm
 * against the best with Holm's correction. Algorithms are given by index. A p-value is NaN where
 * there is no test.
 */
@Internal
public final class Ranking {
  private final int algorithms;
  private final int problems;
  private final double[] rankSums;
  private final List<Integer> order;
  private final double statistic;
  private final double[] againstBest;
  private final double[] adjusted;

  Ranking(Indicator indicator) {
    algorithms = indicator.algorithms().size();
    problems = indicator.problems().size();
    rankSums = new double[algorithms];
    double ties = 0;
    for (List<Sample> row : indicator.samples()) {
      ties += addRanks(row, indicator.bestFirst());
    }
    order = sorted(Comparator.comparingDouble(a -> rankSums[a]));
    statistic = algorithms < 2 || problems < 2 ? Double.NaN : friedman(ties);
    againstBest = IntStream.range(0, algorithms).mapToDouble(this::testAgainstBest).toArray();
    adjusted = Holm.adjust(againstBest);
  }

  /** Of the difference between two mean ranks. */
  static double standardError(int algorithms, int problems) {
    return Math.sqrt(algorithms * (algorithms + 1.0) / (6.0 * problems));
  }

  /** Best first; algorithms that tie keep the study's order. */
  public List<Integer> order() {
    return order;
  }

  public int best() {
    return order.get(0);
  }

  public double meanRank(int algorithm) {
    return rankSums[algorithm] / problems;
  }

  public double statistic() {
    return statistic;
  }

  public double friedmanP() {
    return Double.isNaN(statistic)
        ? Double.NaN
        : ChiSquaredDistribution.of(algorithms - 1).survivalProbability(statistic);
  }

  public double p(int algorithm) {
    return againstBest[algorithm];
  }

  public double holmP(int algorithm) {
    return adjusted[algorithm];
  }

  /** Whether the ranks differ at all, by Friedman's test. */
  public boolean significant() {
    return tooLittleData().isEmpty() && friedmanP() < Holm.LEVEL;
  }

  public boolean significantlyBehind(int algorithm) {
    return adjusted[algorithm] < Holm.LEVEL && significant();
  }

  public double criticalDifference() {
    return Nemenyi.criticalDifference(algorithms, problems);
  }

  /** Why the test cannot find anything, as a sentence; empty if it can. */
  public Optional<String> tooLittleData() {
    if (algorithms < 2) {
      return Optional.of("One algorithm is too few for a comparison.");
    }
    // Below these, N problems agree on one order by chance too often: (1/k!)^(N-1) > 0.05.
    int needed =
        switch (algorithms) {
          case 2 -> 6;
          case 3 -> 3;
          default -> 2;
        };
    return problems >= needed
        ? Optional.empty()
        : Optional.of(
            "Too few problems for Friedman's test: with "
                + algorithms
                + " algorithms it needs at least "
                + needed
                + ", but has "
                + problems
                + ".");
  }

  /** Adds one problem's ranks, and returns the sum of t³ − t over its groups of t tied scores. */
  private double addRanks(List<Sample> row, Comparator<Sample> bestFirst) {
    Comparator<Integer> byScore = Comparator.comparing(row::get, bestFirst);
    List<Integer> places = sorted(byScore);
    double ties = 0;
    int from = 0;
    while (from < algorithms) {
      int to = from + 1;
      while (to < algorithms && byScore.compare(places.get(from), places.get(to)) == 0) {
        to++;
      }
      for (int tied : places.subList(from, to)) {
        rankSums[tied] += (from + 1 + to) / 2.0;
      }
      ties += Math.pow(to - from, 3) - (to - from);
      from = to;
    }
    return ties;
  }

  private double friedman(double ties) {
    double expected = problems * (algorithms + 1.0) / 2;
    double squares = Arrays.stream(rankSums).map(sum -> Math.pow(sum - expected, 2)).sum();
    // With ties on every problem the formula is 0/0, yet there is plainly no difference.
    return squares == 0 ? 0 : 12 * squares / (2 * expected * algorithms - ties / (algorithms - 1));
  }

  private double testAgainstBest(int algorithm) {
    if (algorithm == best() || Double.isNaN(statistic)) {
      return Double.NaN;
    }
    double z = (meanRank(algorithm) - meanRank(best())) / standardError(algorithms, problems);
    return 2 * NormalDistribution.of(0, 1).survivalProbability(z);
  }

  private List<Integer> sorted(Comparator<Integer> comparator) {
    return IntStream.range(0, algorithms).boxed().sorted(comparator).toList();
  }
}
