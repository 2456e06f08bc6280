package io.github.jmetalmde.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.testing.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are R 4.2.2's: friedman.test, pnorm with p.adjust, and qtukey. */
class RankingTest {
  private static final double NAN = Double.NaN;

  @Test
  void untiedRanksMatchR() {
    Ranking ranking =
        rank(
            new double[][] {
              {1, 2, 3, 4}, {2, 1, 4, 3}, {1, 3, 2, 4}, {1, 2, 4, 3}, {1, 3, 4, 2}, {2, 1, 3, 4}
            });

    assertThat(ranking.statistic()).isCloseTo(10.8, within(1e-12));
    assertThat(ranking.friedmanP()).isCloseTo(0.0128580011562976, within(1e-14));
    assertOthers(ranking::p, 0.3710933695226975, 0.00729035809153564, 0.00729035809153564);
    assertOthers(ranking::holmP, 0.3710933695226975, 0.0218710742746069, 0.0218710742746069);
    assertThat(IntStream.range(0, 4).filter(ranking::significantlyBehind)).containsExactly(2, 3);
  }

  @Test
  void tiedAndNegativeScoresMatchR() {
    Ranking ranking =
        rank(
            new double[][] {
              {0, 0, 0, 1}, {-3, -2, -2, 5}, {1, 1, 2, 2}, {7, 7, 7, 7}, {-9, -1, -4, -1}
            });

    assertThat(ranking.statistic()).isCloseTo(8.53125, within(1e-12));
    assertThat(ranking.friedmanP()).isCloseTo(0.0362182095640278, within(1e-14));
    assertOthers(ranking::meanRank, 2.4, 2.5, 3.5);
    assertOthers(ranking::holmP, 0.5406882813095601, 0.5406882813095601, 0.0598933599156482);
  }

  @Test
  void sampleSizeIsTheNumberOfProblems() {
    assertThat(rank(new double[][] {{1, 2}, {1, 2}}).holmP(1))
        .isCloseTo(0.157299207050285, within(1e-14));
  }

  @Test
  void identicalAlgorithmsGivePOfOne() {
    Ranking ranking = rank(new double[][] {{1, 1, 1}, {5, 5, 5}, {-2, -2, -2}});

    assertThat(ranking.friedmanP()).isEqualTo(1);
    assertOthers(ranking::holmP, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 9, false",
    "2, 5, false",
    "2, 6, true",
    "3, 2, false",
    "3, 3, true",
    "9, 1, false"
  })
  void fullAgreementIsSignificantOnlyWithEnoughProblems(
      int algorithms, int problems, boolean enough) {
    double[] row = IntStream.range(0, algorithms).asDoubleStream().toArray();
    Ranking ranking = rank(Collections.nCopies(problems, row).toArray(double[][]::new));

    assertThat(ranking.significant()).isEqualTo(enough);
    assertThat(ranking.tooLittleData().isEmpty()).isEqualTo(enough);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1.95996398",
    "3, 2.34370059",
    "6, 2.84970544",
    "16, 3.42604138",
    "100, 4.30248857"
  })
  void criticalDifferenceUsesTheStudentizedRange(int algorithms, double q) {
    assertThat(Nemenyi.criticalDifference(algorithms, 12))
        .isCloseTo(q * Math.sqrt(algorithms * (algorithms + 1) / 72.0), within(1e-5));
  }

  @Test
  void fewerInvalidRunsRankHigherWhateverTheMeans() {
    List<Sample> row =
        List.of(
            Sample.of(NAN, NAN, NAN),
            Sample.of(5, NAN, NAN),
            Sample.of(5, 5, NAN),
            Sample.of(0, 9, 9));

    assertThat(rank(row, false).order()).containsExactly(3, 2, 1, 0);
    assertThat(rank(row, true).order()).containsExactly(3, 2, 1, 0);
  }

  @Test
  void equalSharesOfInvalidRunsAreOrderedByTheOtherRuns() {
    List<Sample> row = List.of(Sample.of(2e-9, NAN), Sample.of(1e-9, NAN));

    assertThat(rank(row, false).order()).containsExactly(1, 0);
    assertThat(rank(row, true).order()).containsExactly(0, 1);
  }

  @Test
  void meansThatAreEqualOnPaperTie() {
    List<Sample> row =
        List.of(Sample.of(0.1, 0.2), Sample.of(0.15, 0.15), Sample.of(0.15, 0.15, 0.15));

    assertOthers(rank(row, false)::meanRank, 2, 2);
  }

  @Property(tries = 100, seed = "1")
  void orderOfRunsNeverBreaksATie(
      @ForAll @Size(min = 1, max = 40) List<@DoubleRange(min = -1e9, max = 1e9) Double> values) {
    List<Double> shuffled = new ArrayList<>(values);
    Collections.shuffle(shuffled, new Random(1));

    assertOthers(rank(List.of(thirds(values), thirds(shuffled)), false)::meanRank, 1.5);
  }

  private static Sample thirds(List<Double> values) {
    return Sample.of(values.stream().mapToDouble(value -> value / 3).toArray());
  }

  /** Of every algorithm but the first. */
  private static void assertOthers(IntToDoubleFunction measure, double... expected) {
    assertThat(IntStream.rangeClosed(1, expected.length).mapToDouble(measure).toArray())
        .containsExactly(expected, within(1e-13));
  }

  private static Ranking rank(double[][] scores) {
    return new Ranking(
        Indicator.of(
            "X",
            false,
            Results.labels("A", scores[0].length),
            Results.labels("p", scores.length),
            (p, a) -> Sample.of(scores[p][a])));
  }

  private static Ranking rank(List<Sample> row, boolean maximized) {
    return new Ranking(
        new Indicator("X", maximized, Results.labels("A", row.size()), List.of("p"), List.of(row)));
  }
}
