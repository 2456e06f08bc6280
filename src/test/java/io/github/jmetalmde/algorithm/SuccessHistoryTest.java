package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.operator.Draws;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuccessHistoryTest {
  @ParameterizedTest
  @CsvSource({"LSHADE, 0.5", "LSHADE_PERMANENT, 0"})
  void terminalSlotRecoversAtItsNextUpdateUnlessItIsPermanent(ShadeRules rules, double mean) {
    var history = new SuccessHistory(rules, new Draws(1));
    fillEverySlot(history, rules, 0);
    assertThat(meanCr(history)).isZero();

    fillEverySlot(history, rules, 0.5);
    assertThat(meanCr(history)).isCloseTo(mean, within(0.02));
  }

  private static void fillEverySlot(SuccessHistory history, ShadeRules rules, double cr) {
    for (int slot = 0; slot < rules.slots; slot++) {
      history.succeeded(0.5, cr, 1);
      history.endGeneration();
    }
  }

  private static double meanCr(SuccessHistory history) {
    return DoubleStream.generate(() -> history.drawCr(history.drawSlot(), 0))
        .limit(1000)
        .average()
        .orElseThrow();
  }
}
