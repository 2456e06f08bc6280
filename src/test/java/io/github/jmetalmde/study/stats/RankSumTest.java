package io.github.jmetalmde.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.study.stats.Pairwise.Outcome;
import io.github.jmetalmde.study.stats.Pairwise.Score;
import io.github.jmetalmde.testing.Results;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are R 4.2.2's: wilcox.test(a, b), its W / nm, and pairwise.wilcox.test. */
class RankSumTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          untied, 1.1 2.2 3.3 4.4 9.5, 2.5 5.5 6.6 7.7 8.8 10.1, 0.177489177489177, 0.233333333333333
          tied, 1 2 2 3 3 3 4, 3 3 4 4 5 5 6, 0.017854292789383, 0.122448979591837
          negative, -5.5 -4.25 -3 -2.5 -1, -2.75 -0.5 -0.25 0.5 1.5, 0.0317460317460317, 0.08
          negative and tied, -186.7 -186.7 -186.7 -123.5 -186.7 -79.4, -123.5 -79.4 -79.4 -54.4 -186.7 -54.4, 0.0646917859345783, 0.180555555555556
          identical, 1 2 3 4 5, 1 2 3 4 5, 1, 0.5
          two constants, 0 0 0 0 0 0 0 0 0 0, 1 1 1 1 1 1 1 1 1 1, 1.59379116880663e-05, 0
          invalid runs as the largest, 1 2 3 NaN NaN, 4 5 6 7 8, 0.675173614927125, 0.4
          """)
  void matchesR(String kind, String first, String second, double p, double a12) {
    RankSum test = RankSum.of(sample(first), sample(second), false);

    assertThat(test.p()).isCloseTo(p, withinPercentage(1e-9));
    assertThat(test.a12()).isCloseTo(a12, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "30, 30, 1.69112338921448e-17",
    "49, 10.5, 0.000959574715298917",
    "50, 10.5, 0.00120942310703335",
    "5000, 50.5, 0.0817804934790161"
  })
  void isExactBelowFiftyRunsAsRIs(int runs, double shift, double p) {
    Sample first = Sample.of(IntStream.rangeClosed(1, runs).asDoubleStream().toArray());
    Sample second = Sample.of(IntStream.rangeClosed(1, runs).mapToDouble(i -> i + shift).toArray());

    assertThat(RankSum.of(first, second, false).p()).isCloseTo(p, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"7 7 7 7, 7 7 7 7 7", "0 0 0 0, -0.0 -0.0 -0.0 -0.0", "NaN NaN, NaN NaN"})
  void samplesOfOneValueAreNotDifferent(String first, String second) {
    assertThat(RankSum.of(sample(first), sample(second), false)).isEqualTo(new RankSum(1, 0.5));
  }

  @Test
  void holmMatchesTheExampleOfDerracAndOthers() {
    assertThat(
            Holm.adjust(
                0.660706, 0.000006, 0.000332, 0.009823, 0.014171, 0.083642, 0.141093, 0.518605))
        .containsExactly(
            new double[] {1, 0.000050, 0.002324, 0.058940, 0.070857, 0.334569, 0.423278, 1},
            within(4e-6));
  }

  @Test
  void holmFamilyIsThePairsOfOneProblem() {
    Pairwise tests = pairwise(false, "1 2 3 4 5 6", "3.5 5.5 7 8 9 10", "6.5 8.5 11 12 13 14");

    assertThat(tests.test(1, 0, 1).orElseThrow().holmP())
        .isCloseTo(0.05194805194805195, within(1e-14));
    assertThat(tests.test(1, 0, 2).orElseThrow().holmP())
        .isCloseTo(0.00649350649350649, within(1e-14));
    assertThat(tests.test(1, 2, 1).orElseThrow().holmP())
        .isCloseTo(0.0649350649350649, within(1e-14));
    assertThat(tests.score(0, 1)).isEqualTo(new Score(0, 2, 0));
    assertThat(tests.score(0, 2)).isEqualTo(new Score(2, 0, 0));
    assertThat(tests.score(2, 0)).isEqualTo(new Score(0, 0, 2));
  }

  @Test
  void higherValuesWinOnAMaximisedIndicatorButInvalidRunsStillLose() {
    Pairwise tests = pairwise(true, "1 2 3 4 5", "6 7 8 9 10", "NaN NaN NaN NaN NaN");

    assertThat(tests.test(0, 1, 0).orElseThrow().outcome()).isEqualTo(Outcome.WIN);
    assertThat(tests.test(0, 1, 0).orElseThrow().a12()).isEqualTo(1);
    assertThat(tests.test(0, 0, 2).orElseThrow().outcome()).isEqualTo(Outcome.WIN);
  }

  @Test
  void threeRunsNeverWinThoughTheApproximationFallsBelowTheLevel() {
    Pairwise tests = pairwise(false, "0 0 0", "1 1 1");

    assertThat(tests.score(0, 1)).isEqualTo(new Score(0, 0, 0));
    assertThat(tests.tooLittleData().orElseThrow()).startsWith("Too few runs");
  }

  @Test
  void manyAlgorithmsAreTestedOnlyAgainstTheBaseline() {
    var indicator =
        Indicator.of(
            "X", false, Results.labels("A", 41), List.of("p"), (p, a) -> Sample.of(a, a, a, a));
    var tests = new Pairwise(indicator, 7);

    assertThat(tests.pairs()).hasSize(40).allMatch(pair -> pair.first() == 7);
    assertThat(tests.test(0, 1, 2)).isEmpty();
  }

  /** The same samples on each of two problems. */
  private static Pairwise pairwise(boolean maximized, String... samples) {
    List<String> algorithms = Results.labels("A", samples.length);
    return new Pairwise(
        Indicator.of("X", maximized, algorithms, List.of("p", "q"), (p, a) -> sample(samples[a])),
        0);
  }

  private static Sample sample(String values) {
    return Sample.of(Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }
}
