package io.github.jmetalmde.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.testing.Results;
import io.github.jmetalmde.testing.Results.Ending;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of {@code wilcox.test} in R 4.2.2. */
class SignedRankTest {
  @ParameterizedTest
  @CsvSource({
    "1.5 -0.5 2.25 3 4.5 -6 7 8, 29, 7, 0.1484375",
    "1 2 3 4 5 6, 21, 0, 0.03125",
    "-1 -2 -3 -4 -5 -6 -7, 0, 28, 0.015625",
    "1 -2 -3 4, 5, 5, 1",
    "3, 1, 0, 1",
    "1 1 -1 2 2 3 -4 5 5 5, 46, 9, 0.0649579707761214",
    "2 2 2 2 2 2, 21, 0, 0.0196561572501699",
    "1 -1, 1.5, 1.5, 1",
    "0 1.5 -0.5 2.25 3 4.5 6 7, 27, 1, 0.0346105575157073",
    "0 0 0 1 1 -2 2 3 3 4, 24.5, 3.5, 0.089236846349962",
    "0 2, 1, 0, 1"
  })
  void agreesWithROnUntiedTiedAndZeroDifferences(
      String differences, double plus, double minus, double p) {
    SignedRank test =
        SignedRank.of(
            Arrays.stream(differences.split(" ")).mapToDouble(Double::parseDouble).toArray());

    assertThat(test.plus()).isEqualTo(plus);
    assertThat(test.minus()).isEqualTo(minus);
    assertThat(test.p()).isCloseTo(p, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"49, 0.0417038542324235", "50, 0.0270634921760479"})
  void isExactBelowFiftyProblems(int problems, double p) {
    assertThat(
            SignedRank.of(
                    IntStream.rangeClosed(1, problems)
                        .mapToDouble(i -> i % 3 == 0 ? -i : i)
                        .toArray())
                .p())
        .isCloseTo(p, within(1e-13));
  }

  @Test
  void withoutAnyDifferencePIsOne() {
    assertThat(SignedRank.of(0, 0, 0)).isEqualTo(new SignedRank(0, 0, 1));
  }

  @Test
  void failedRunIsTheLargestLossAndOtherAlgorithmsDoNotMatter() {
    Results.Script script =
        (a, p, run) -> a == 0 && p == 0 && run == 0 ? Ending.FAILED : Ending.at(1 + a * p, 100);
    for (int algorithms : new int[] {2, 5}) {
      StudyStatistics study =
          StudyStatistics.of(
              Results.of(Results.labels("A", algorithms), Results.labels("p", 7), 2, script));
      SignedRank first = study.analyses().get(0).signedRanks().tests().get(0).ranks();

      // wilcox.test(c(-Inf, 1:6))
      assertThat(first.plus()).isEqualTo(21);
      assertThat(first.p()).isCloseTo(0.296875, within(1e-13));
    }
  }
}
