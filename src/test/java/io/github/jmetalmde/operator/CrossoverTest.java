package io.github.jmetalmde.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.problem.Box;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.util.bounds.Bounds;

class CrossoverTest {
  private static final int SAMPLES = 20_000;

  @ParameterizedTest
  @CsvSource({"1, 0", "30, 0", "30, 0.2", "64, 0.5", "65, 0.9", "130, 0.333", "70, 1"})
  void binomialTakesEachCoordinateAtItsRateIndependently(int dimension, double rate) {
    var draws = new Draws(1);
    int[] chosen = new int[dimension];
    int[] taken = new int[dimension];
    double squares = 0;
    double mean = 1 + (dimension - 1) * rate;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int count = Crossover.BINOMIAL.choose(rate, draws, chosen);
      Arrays.stream(chosen, 0, count).forEach(j -> taken[j]++);
      squares += (count - mean) * (count - mean);
    }

    for (int times : taken) {
      assertThat((double) times / SAMPLES).isCloseTo(mean / dimension, within(0.015));
    }
    assertThat(squares / SAMPLES)
        .isCloseTo((dimension - 1) * rate * (1 - rate), withinPercentage(5));
  }

  @Test
  void exponentialTakesOneWrappingStretchOfGeometricLength() {
    var draws = new Draws(1);
    int[] chosen = new int[10];
    double total = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int count = Crossover.EXPONENTIAL.choose(0.8, draws, chosen);
      total += count;
      assertThat(IntStream.range(0, count).allMatch(k -> chosen[k] == (chosen[0] + k) % 10))
          .isTrue();
    }
    assertThat(total / SAMPLES).isCloseTo((1 - Math.pow(0.8, 10)) / 0.2, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void zeroCrossoverRateStillChangesOneCoordinate(Crossover crossover) {
    assertThat(crossover.choose(0, new Draws(1), new int[30])).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "CLAMP, 13, 10", "CLAMP, -1, 2", "MIDPOINT, 13, 7", "MIDPOINT, -1, 3",
    "REFLECT, 13, 7", "REFLECT, -1, 5", "REFLECT, 21, 5", "REFLECT, Infinity, 10"
  })
  void strayCoordinateComesBackByItsRule(BoundHandling handling, double value, double expected) {
    var box = new Box("test", List.of(Bounds.create(2.0, 10.0)));

    assertThat(handling.bringBack(value, 4, box, 0, new Draws(1))).isEqualTo(expected);
  }

  @Test
  void redrawIsUniformBetweenTheBounds() {
    var box = new Box("test", List.of(Bounds.create(2.0, 10.0)));
    var draws = new Draws(1);
    var values =
        DoubleStream.generate(() -> BoundHandling.REDRAW.bringBack(11, 4, box, 0, draws))
            .limit(SAMPLES)
            .summaryStatistics();

    assertThat(values.getAverage()).isCloseTo(6, within(0.07));
    assertThat(values.getMin()).isBetween(2.0, 2.01);
    assertThat(values.getMax()).isBetween(9.99, 10.0);
  }
}
