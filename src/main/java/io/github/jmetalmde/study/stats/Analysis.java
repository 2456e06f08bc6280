package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;

/** One indicator with its tests: over all problems, and on each. */
@Internal
public record Analysis(
    Indicator indicator, Ranking ranking, AcrossProblems signedRanks, Pairwise pairwise) {
  public static Analysis of(Indicator indicator, int baseline) {
    var pairwise = new Pairwise(indicator, baseline);
    return new Analysis(
        indicator,
        new Ranking(indicator),
        AcrossProblems.of(indicator, pairwise.pairs()),
        pairwise);
  }

  public String name() {
    return indicator.name();
  }

  public String algorithm(int index) {
    return indicator.algorithms().get(index);
  }
}
