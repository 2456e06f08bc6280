package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.stats.Pairwise.Pair;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Signed-rank tests between algorithms, on the differences of their scores on each problem. One
 * family for Holm's correction is the pairs of one indicator.
 */
@Internal
public record AcrossProblems(List<AcrossProblems.Test> tests, int problems) {
  /** With five problems, even one order on all of them has an exact p of 0.0625. */
  private static final int FEWEST_PROBLEMS = 6;

  /** One pair. R+ is for the problems on which its first algorithm is the better. */
  public record Test(Pair pair, SignedRank ranks, double holmP) {
    public boolean significant() {
      return holmP < Holm.LEVEL;
    }
  }

  static AcrossProblems of(Indicator indicator, List<Pair> pairs) {
    List<SignedRank> ranks =
        pairs.stream()
            .map(
                pair ->
                    SignedRank.of(
                        indicator.samples().stream()
                            .mapToDouble(
                                row ->
                                    row.get(pair.first())
                                        .leadOver(row.get(pair.second()), indicator.maximized()))
                            .toArray()))
            .toList();
    double[] adjusted = Holm.adjust(ranks.stream().mapToDouble(SignedRank::p).toArray());
    return new AcrossProblems(
        IntStream.range(0, pairs.size())
            .mapToObj(i -> new Test(pairs.get(i), ranks.get(i), adjusted[i]))
            .toList(),
        indicator.problems().size());
  }

  /** Why no test can find anything, as a sentence; empty if one can. */
  public Optional<String> tooLittleData() {
    if (tests.isEmpty()) {
      return Optional.of("One algorithm is too few for a comparison.");
    }
    return problems >= FEWEST_PROBLEMS
        ? Optional.empty()
        : Optional.of(
            "Too few problems for signed-rank tests: they need at least %s, but have %s."
                .formatted(FEWEST_PROBLEMS, problems));
  }
}
