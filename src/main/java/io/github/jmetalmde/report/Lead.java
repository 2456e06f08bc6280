package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Finding;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Pairwise;
import io.github.jmetalmde.study.stats.Pairwise.Score;
import io.github.jmetalmde.study.stats.Ranking;
import io.github.jmetalmde.support.Table.Tone;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts into words who leads on one indicator, of two or more algorithms, and on what evidence. */
final class Lead {
  private static final int MOST_NAMED = 6;

  private final Analysis analysis;
  private final Ranking ranking;
  private final Pairwise pairwise;
  private final int best;
  private final List<Integer> leaders;
  private final List<Integer> others;

  Lead(Analysis analysis) {
    this.analysis = analysis;
    ranking = analysis.ranking();
    pairwise = analysis.pairwise();
    best = ranking.best();
    leaders =
        ranking.order().stream()
            .filter(a -> ranking.meanRank(a) == ranking.meanRank(best))
            .toList();
    others = ranking.order().subList(leaders.size(), ranking.order().size());
  }

  /** "A, B and C", or the first few and how many more. */
  static String listed(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int named = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size() - 1;
    String last = names.size() > MOST_NAMED ? (names.size() - named) + " more" : names.get(named);
    return String.join(", ", names.subList(0, named)) + " and " + last;
  }

  Finding on(String subject) {
    if (analysis.indicator().samples().stream().allMatch(row -> row.get(best).measured() == 0)) {
      String grounds = analysis.algorithm(best) + " ranks first without one run that has a value.";
      return new Finding(subject + ": no winner is named.", grounds, Tone.BAD);
    }
    if (others.isEmpty()) {
      return new Finding(subject + ": all algorithms have the same mean rank.", "", Tone.MUTED)
          .and(problemByProblem());
    }
    String lead =
        subject + ": " + names(leaders) + (leaders.size() == 1 ? " ranks" : " rank") + " first";
    Optional<String> obstacle = ranking.tooLittleData();
    if (obstacle.isEmpty()) {
      return overProblems(lead).and(problemByProblem());
    }
    if (analysis.indicator().problems().size() == 1 && isTestedAgainstAll()) {
      return onOneProblem(lead).and(obstacle.get());
    }
    return new Finding(lead + ", on too little data for a test.", obstacle.get(), Tone.MUTED)
        .and(problemByProblem());
  }

  private Finding overProblems(String lead) {
    String grounds =
        "Mean rank "
            + Numbers.fixed(ranking.meanRank(best), 2)
            + " among "
            + ranking.order().size()
            + " algorithms on "
            + Numbers.count(analysis.indicator().problems().size(), "problem")
            + "; Friedman p = "
            + Numbers.p(ranking.friedmanP())
            + ".";
    Finding finding = withSignificance(lead, grounds, ranking::significantlyBehind);
    return ranking.significant() && others.stream().noneMatch(ranking::significantlyBehind)
        ? finding.and("So the ranks differ, but no gap to the first survives Holm's correction.")
        : finding;
  }

  private Finding onOneProblem(String lead) {
    String grounds =
        "By rank-sum tests on " + analysis.indicator().problems().get(0) + ", the only problem.";
    return withSignificance(
        lead,
        grounds,
        other -> leaders.stream().allMatch(a -> pairwise.score(a, other).wins() > 0));
  }

  private Finding withSignificance(String lead, String grounds, Predicate<Integer> isBehind) {
    List<Integer> behind = others.stream().filter(isBehind).toList();
    List<Integer> close = others.stream().filter(isBehind.negate()).toList();
    if (behind.isEmpty()) {
      return new Finding(lead + ", but the lead is not significant.", grounds, Tone.MUTED);
    }
    String beaten = close.isEmpty() && behind.size() > 2 ? "all others" : names(behind);
    var finding =
        new Finding(lead + ", significantly ahead of " + beaten + ".", grounds, Tone.GOOD);
    return close.isEmpty()
        ? finding
        : finding.and("The lead over " + names(close) + " is not significant (Holm, 5%).");
  }

  private boolean isTestedAgainstAll() {
    return pairwise.coversAllPairs()
        && others.stream().allMatch(a -> pairwise.score(best, a).problems() > 0);
  }

  private String problemByProblem() {
    List<String> records =
        Stream.of(ranking.order().get(1), pairwise.baseline())
            .distinct()
            .filter(rival -> pairwise.score(best, rival).problems() > 0)
            .map(this::recordAgainst)
            .toList();
    return records.isEmpty()
        ? pairwise.tooLittleData().orElse("")
        : "Problem by problem, "
            + analysis.algorithm(best)
            + " has "
            + String.join("; and ", records)
            + ".";
  }

  private String recordAgainst(int rival) {
    Score score = pairwise.score(best, rival);
    return Numbers.count(score.wins(), "win")
        + ", "
        + Numbers.count(score.ties(), "tie")
        + " and "
        + Numbers.count(score.losses(), "loss", "losses")
        + " against "
        + analysis.algorithm(rival);
  }

  private String names(List<Integer> algorithms) {
    return listed(algorithms.stream().map(analysis::algorithm).toList());
  }
}
