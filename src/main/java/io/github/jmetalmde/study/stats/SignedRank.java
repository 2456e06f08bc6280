package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * The two-sided Wilcoxon signed-rank test as R 4.2's {@code wilcox.test} does it: zeros are
 * dropped, and p is exact without zeros or ties and below 50 differences, else from the normal
 * approximation with tie and continuity corrections.
 *
 * @param plus R+, the sum of the ranks of the differences above 0
 * @param minus R−, that of those below 0
 */
@Internal
public record SignedRank(double plus, double minus, double p) {
  private static final int FEWEST_FOR_APPROXIMATION = 50;

  static SignedRank of(double... differences) {
    double[] nonzero = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    int n = nonzero.length;
    if (n == 0) {
      return new SignedRank(0, 0, 1);
    }
    boolean exact =
        n < FEWEST_FOR_APPROXIMATION
            && Arrays.stream(nonzero).map(Math::abs).distinct().count() == differences.length;
    var result =
        WilcoxonSignedRankTest.withDefaults()
            .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
            .test(nonzero);
    double plus = result.getStatistic();
    double minus = n * (n + 1.0) / 2 - plus;
    return new SignedRank(plus, minus, plus == minus ? 1 : Math.min(1, result.getPValue()));
  }
}
