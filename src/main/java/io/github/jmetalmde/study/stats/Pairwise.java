package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rank-sum tests between algorithms on each problem. One family for Holm's correction is the pairs
 * of one problem and indicator. Algorithms and problems are given by index.
 */
@Internal
public final class Pairwise {
  /** Pairs grow with the square, so beyond this each algorithm meets only the baseline. */
  public static final int MOST_FOR_ALL_PAIRS = 40;

  /** With three runs a side, even samples that don't overlap have an exact p of 0.1. */
  private static final int FEWEST_RUNS = 4;

  /** How a test ends for the first of a pair. */
  public enum Outcome {
    WIN,
    TIE,
    LOSS,
    TOO_FEW_RUNS
  }

  /** Two algorithms, in order. */
  public record Pair(int first, int second) {
    Pair reversed() {
      return new Pair(second, first);
    }
  }

  /** One test, from the side of the first algorithm. */
  public record Test(double p, double holmP, double a12, Outcome outcome) {
    Test reversed() {
      Outcome opposite =
          switch (outcome) {
            case WIN -> Outcome.LOSS;
            case LOSS -> Outcome.WIN;
            case TIE, TOO_FEW_RUNS -> outcome;
          };
      return new Test(p, holmP, 1 - a12, opposite);
    }
  }

  /** On how many problems one algorithm is significantly better than another, neither, or worse. */
  public record Score(int wins, int ties, int losses) {
    public int problems() {
      return wins + ties + losses;
    }
  }

  private final Indicator indicator;
  private final int baseline;
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Pair, Integer> positions = new HashMap<>();
  private final List<List<Test>> tests;

  Pairwise(Indicator indicator, int baseline) {
    this.indicator = indicator;
    this.baseline = baseline;
    int algorithms = indicator.algorithms().size();
    for (int first : opponents()) {
      for (int second = coversAllPairs() ? first + 1 : 0; second < algorithms; second++) {
        if (second != first) {
          positions.put(new Pair(first, second), pairs.size());
          pairs.add(new Pair(first, second));
        }
      }
    }
    tests = indicator.samples().stream().map(this::testFamily).toList();
  }

  public int baseline() {
    return baseline;
  }

  public boolean coversAllPairs() {
    return indicator.algorithms().size() <= MOST_FOR_ALL_PAIRS;
  }

  /** The algorithms that were tested against every other. */
  public List<Integer> opponents() {
    return coversAllPairs()
        ? IntStream.range(0, indicator.algorithms().size()).boxed().toList()
        : List.of(baseline);
  }

  /** Empty if the two were not compared. */
  public Optional<Test> test(int problem, int first, int second) {
    var pair = new Pair(first, second);
    List<Test> family = tests.get(problem);
    return Optional.ofNullable(positions.get(pair))
        .map(family::get)
        .or(
            () ->
                Optional.ofNullable(positions.get(pair.reversed()))
                    .map(family::get)
                    .map(Test::reversed));
  }

  /** Over the problems on which the two were tested with enough runs. */
  public Score score(int first, int second) {
    List<Outcome> outcomes =
        IntStream.range(0, tests.size())
            .mapToObj(problem -> test(problem, first, second))
            .flatMap(Optional::stream)
            .map(Test::outcome)
            .toList();
    return new Score(
        count(outcomes, Outcome.WIN), count(outcomes, Outcome.TIE), count(outcomes, Outcome.LOSS));
  }

  /** Why no test can find anything, as a sentence; empty if some can. */
  public Optional<String> tooLittleData() {
    if (pairs.isEmpty()) {
      return Optional.of("One algorithm is too few for a comparison.");
    }
    return tests.stream().flatMap(List::stream).allMatch(t -> t.outcome() == Outcome.TOO_FEW_RUNS)
        ? Optional.of(
            "Too few runs for rank-sum tests: they need at least "
                + FEWEST_RUNS
                + " of each algorithm on a problem.")
        : Optional.empty();
  }

  public List<Pair> pairs() {
    return pairs;
  }

  private static int count(List<Outcome> outcomes, Outcome wanted) {
    return (int) outcomes.stream().filter(outcome -> outcome == wanted).count();
  }

  private List<Test> testFamily(List<Sample> row) {
    if (row.stream().allMatch(sample -> sample.runs() < 2)) {
      return Collections.nCopies(
          pairs.size(), new Test(Double.NaN, Double.NaN, Double.NaN, Outcome.TOO_FEW_RUNS));
    }
    List<RankSum> sums =
        pairs.stream()
            .map(p -> RankSum.of(row.get(p.first()), row.get(p.second()), indicator.maximized()))
            .toList();
    double[] adjusted = Holm.adjust(sums.stream().mapToDouble(RankSum::p).toArray());
    List<Test> family = new ArrayList<>();
    for (int i = 0; i < adjusted.length; i++) {
      RankSum sum = sums.get(i);
      int runs =
          Math.min(row.get(pairs.get(i).first()).runs(), row.get(pairs.get(i).second()).runs());
      family.add(new Test(sum.p(), adjusted[i], sum.a12(), outcome(runs, adjusted[i], sum.a12())));
    }
    return family;
  }

  private Outcome outcome(int runs, double holmP, double a12) {
    if (runs < FEWEST_RUNS) {
      return Outcome.TOO_FEW_RUNS;
    }
    if (holmP >= Holm.LEVEL) {
      return Outcome.TIE;
    }
    return (a12 > 0.5) == indicator.maximized() ? Outcome.WIN : Outcome.LOSS;
  }
}
