package io.github.jmetalmde.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Point;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.util.bounds.Bounds;

class SchemeTest {
  private static final Box WIDE = new Box("test", Collections.nCopies(2, Bounds.create(-1e9, 1e9)));
  private static final int TARGET = 5;
  private static final int BEST = 6;

  /** x(r1) to x(r5), the target and the best. */
  private static final Point[] MEMBERS =
      points(new double[][] {{1, 10}, {3, 4}, {8, -2}, {0, 6}, {-4, 7}, {50, 60}, {2, -8}});

  @ParameterizedTest
  @CsvSource({
    "DE, -1.5, 13",
    "RAND_2, 0.5, 12.5",
    "BEST_1, 1, -5",
    "BEST_2, 5, -9",
    "RAND_TO_BEST_1, 4.5, 0",
    "CURRENT_TO_BEST_1, 25, 29"
  })
  void classicSchemesFollowTheirFormulas(Scheme scheme, double first, double second) {
    assertThat(trials(Strategy.of(scheme).withF(0.5).withCr(1), 1).get(0))
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource({"MDE1, 1, 10, 2, 6", "MDE2, 2, -8, 2, 6", "MDE5, 1, 10, 1, 12"})
  void laplaceSchemesStepFromTheirBaseAlongTheAbsoluteDifference(
      Scheme scheme, double base0, double base1, double distance0, double distance1) {
    for (double[] trial : trials(Strategy.of(scheme).withCr(1), 100)) {
      assertThat((trial[0] - base0) / distance0)
          .isNotZero()
          .isCloseTo((trial[1] - base1) / distance1, within(1e-12));
    }
  }

  @Test
  void mde3TakesOneStepFromBothBases() {
    Point[] candidates = points(new double[2][2]);

    maker(Strategy.of(Scheme.MDE3).withLaplace(Laplace.perCoordinate(1))).candidates(candidates, 0);

    assertThat(candidates[0].x()[0] - 1)
        .isNotZero()
        .isCloseTo(candidates[1].x()[0] - 3, within(1e-12));
    assertThat(candidates[0].x()[1] - 10).isCloseTo(candidates[1].x()[1] - 4, within(1e-12));
  }

  @Test
  void mde4IsClassicWithTheGivenProbability() {
    Map.of(Scheme.MDE4, 0.2, Scheme.mde4(0.7), 0.7)
        .forEach(
            (scheme, share) -> {
              List<double[]> trials = trials(Strategy.of(scheme).withF(0.5).withCr(1), 20_000);
              assertThat(trials.stream().filter(trial -> trial[0] == -1.5).count() / 20_000.0)
                  .isCloseTo(share, within(0.015));
            });
  }

  @Test
  void factorHasTheLaplaceDistributionOfItsScale() {
    Strategy strategy = Strategy.of(Scheme.MDE1).withCr(1).withLaplace(Laplace.perMutant(2.5));
    double[] factors = trials(strategy, 50_000).stream().mapToDouble(x -> (x[0] - 1) / 2).toArray();
    var laplace = LaplaceDistribution.of(0, 2.5);

    assertThat(
            KolmogorovSmirnovTest.withDefaults()
                .test(factors, laplace::cumulativeProbability)
                .getPValue())
        .isGreaterThan(0.001);
  }

  @Test
  void perCoordinateFactorsHaveIndependentSigns() {
    Strategy strategy = Strategy.of(Scheme.MDE1).withCr(1).withLaplace(Laplace.perCoordinate(1));

    assertThat(trials(strategy, 10_000).stream().filter(x -> x[0] > 1 == x[1] > 10).count())
        .isBetween(4800L, 5200L);
  }

  @Test
  void randomMembersDifferFromEachOtherAndFromTheTarget() {
    var donors = new Donors(Strategy.of(Scheme.RAND_2), 2, new Draws(1));
    Set<double[]> firsts = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      donors.setMembers(MEMBERS, 2, BEST);
      donors.pickAll(6);

      assertThat(IntStream.range(0, 5).mapToObj(donors::random))
          .doesNotHaveDuplicates()
          .doesNotContain(MEMBERS[2].x(), MEMBERS[BEST].x());
      firsts.add(donors.random(0));
    }
    assertThat(firsts).hasSize(5);
  }

  private static TrialMaker maker(Strategy strategy) {
    var maker = new TrialMaker(strategy, WIDE, new Draws(1));
    maker.useDonors(MEMBERS, TARGET, BEST);
    return maker;
  }

  private static List<double[]> trials(Strategy strategy, int count) {
    TrialMaker maker = maker(strategy);
    List<double[]> trials = Stream.generate(() -> new double[2]).limit(count).toList();
    trials.forEach(maker::trial);
    return trials;
  }

  private static Point[] points(double[][] rows) {
    Point[] points = new Point[rows.length];
    for (int i = 0; i < rows.length; i++) {
      points[i] = new Point(2, 0);
      System.arraycopy(rows[i], 0, points[i].x(), 0, 2);
    }
    return points;
  }
}
