package io.github.jmetalmde.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.report.page.Finding;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import io.github.jmetalmde.testing.Results.Script;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConclusionTest {
  private static final List<String> TWO = List.of("Hasty", "Sound");
  private static final List<String> EIGHT = Results.labels("p", 8);
  private static final Script HASTY_IS_WRONG =
      (a, p, run) -> a == 0 ? Ending.at(5 + run, 100) : Ending.at(1e-5 * run, 90_000);

  @Test
  void stoppingEarlyAtAWrongAnswerWinsNothing() {
    assertThat(headlines(TWO, EIGHT, 10, HASTY_IS_WRONG))
        .containsExactly(
            "Accuracy (final error): Sound ranks first, significantly ahead of Hasty.",
            "Reliability (success rate): Sound ranks first, significantly ahead of Hasty.",
            "Speed (expected evaluations per success): Sound ranks first, significantly ahead of Hasty.");
  }

  @Test
  void withoutASuccessNothingIsSaidAboutSpeed() {
    assertThat(headlines(TWO, EIGHT, 5, (a, p, run) -> Ending.at(1, 100 + 1000L * a)))
        .containsExactly(
            "Accuracy (final error): all algorithms have the same mean rank.",
            "No run succeeded, so nothing can be said about speed.");
  }

  @Test
  void leadThatChanceCouldGiveIsNotCalledSignificant() {
    assertThat(headlines(TWO, EIGHT, 5, (a, p, run) -> Ending.at(p < 5 ? 1 + a : 2 - a, 100)))
        .startsWith("Accuracy (final error): Hasty ranks first, but the lead is not significant.");
  }

  @Test
  void algorithmThatNeverSucceedsIsNotCalledReliableOrFast() {
    Script rivalFailsOnce =
        (a, p, run) -> a == 1 && run == 0 ? Ending.FAILED : HASTY_IS_WRONG.of(a, p, run);

    assertThat(headlines(TWO, EIGHT, 10, rivalFailsOnce))
        .contains(
            "Reliability (success rate): no winner is named.",
            "Speed (expected evaluations per success): no winner is named.");
  }

  @Test
  void speedThatCostsReliabilitySaysSoInTheHeadline() {
    Script halfWrong = (a, p, run) -> a == 0 ? Ending.at(run % 2, 100) : Ending.at(0, 90_000);

    assertThat(headlines(TWO, EIGHT, 10, halfWrong).get(2))
        .contains("Hasty ranks first")
        .endsWith("However, Hasty succeeds in 50% of its runs, and Sound in 100%.");
  }

  @Test
  void oneProblemIsJudgedByRankSumTests() {
    Finding accuracy = findings(TWO, List.of("p"), 10, HASTY_IS_WRONG).get(0);

    assertThat(accuracy.headline()).endsWith("Sound ranks first, significantly ahead of Hasty.");
    assertThat(accuracy.grounds()).contains("rank-sum tests on p", "Too few problems");
  }

  @Test
  void tooLittleDataGivesSentencesAndNoPValue() {
    Finding accuracy = findings(TWO, List.of("p", "q"), 3, HASTY_IS_WRONG).get(0);

    assertThat(accuracy.headline()).endsWith("on too little data for a test.");
    assertThat(accuracy.grounds())
        .contains("Too few problems", "Too few runs")
        .doesNotContain("p =");
    assertThat(headlines(List.of("A"), EIGHT, 5, HASTY_IS_WRONG))
        .containsExactly("One algorithm is too few for a comparison.");
  }

  @Test
  void unknownOptimaAndInvalidRunsAreNamed() {
    List<Ending> endings =
        List.of(Ending.FAILED, Ending.infeasible(0, 10), Ending.infeasible(0, 10));

    assertThat(
            headlines(
                TWO,
                List.of("?mine"),
                5,
                (a, p, run) -> a == 0 && run < 3 ? endings.get(run) : Ending.at(a, 10)))
        .containsExactly(
            "Accuracy (final error): Sound ranks first, but the lead is not significant.",
            "1 run failed and 2 runs ended infeasible.",
            "No optimum is known for ?mine.");
  }

  private static List<String> headlines(
      List<String> algorithms, List<String> problems, int runs, Script script) {
    return findings(algorithms, problems, runs, script).stream().map(Finding::headline).toList();
  }

  private static List<Finding> findings(
      List<String> algorithms, List<String> problems, int runs, Script script) {
    return Conclusion.of(StudyStatistics.of(Results.of(algorithms, problems, runs, script)));
  }
}
