package io.github.jmetalmde.docr.solve;

import static io.github.jmetalmde.docr.solve.ExactSolverTest.caseOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.Violation.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definite time, so that a relay's time is its dial. */
class AssessmentTest {
  private static final RelayCase PAIR =
      caseOf(
          Rules.DEFAULT.withTimes(0.2, 0.5).withMinMultiple(1.5),
          List.of(relay("A", 0), relay("B", 80)),
          new Fault("F", "A", 1000, new Backup("B", 300)));

  private static Relay relay(String name, double load) {
    SettingRange dial = SettingRange.stepped(0.1, 1, 0.1);
    return new Relay(name, 100, dial, SettingRange.continuous(0.5, 12), List.of(Curve.DT), load);
  }

  private static Assessment check(double dialA, double plugA, double dialB, double plugB) {
    return Assessment.of(
        PAIR, List.of(new Setting(dialA, plugA, Curve.DT), new Setting(dialB, plugB, Curve.DT)));
  }

  @Test
  void settingsExactlyOnTheirLimitsPass() {
    assertThat(check(0.4, 1, 0.7, 2).violations()).isEmpty();
    assertThat(check(0.2, 1, 0.5, 1).violations()).isEmpty();
    assertThat(check(0.1 + 0.2, 1, 0.6, 1).violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0.4, 1, 0.6, 1, CTI, 0.1",
    "0.6, 1, 0.9, 1, MAX_TIME, 0.1",
    "0.1, 1, 0.9, 1, MIN_TIME, 0.1",
    "0.2, 1, 0.9, 0.9, LOAD, 10",
    "0.2, 1, 0.9, 2.5, SENSITIVITY, 0.3",
    "0.2, 1, 0.9, 3, NO_PICKUP, 0",
    "0.2, 11, 0.9, 1, NO_PICKUP, 100",
    "0.2, 1, 1.2, 1, OUT_OF_RANGE, 0.2",
    "0.2, 0.4, 0.9, 1, OUT_OF_RANGE, 0.1",
    "0.2, 1, 0.87, 1, OFF_STEP, 0.03"
  })
  void eachBrokenLimitIsFoundWithItsSize(
      double dialA, double plugA, double dialB, double plugB, Kind kind, double size) {
    assertThat(check(dialA, plugA, dialB, plugB).violations())
        .singleElement()
        .satisfies(
            violation -> {
              assertThat(violation.kind()).isEqualTo(kind);
              assertThat(violation.size()).isCloseTo(size, within(1e-9));
            });
  }

  @Test
  void backupThatStaysStillHasNoMarginAtAll() {
    Assessment assessment = check(0.2, 1, 0.9, 4);

    assertThat(assessment.margins().get(0).status()).isEqualTo(Margin.Status.BACKUP_NO_PICKUP);
    assertThat(assessment.minMargin()).isEmpty();
  }

  @Test
  void curveThatTheRelayLacksIsAViolation() {
    List<Setting> settings =
        List.of(new Setting(0.2, 1, Curve.DT), new Setting(1, 1, Curve.IEC_VI));

    assertThat(Assessment.of(PAIR, settings).violations())
        .extracting(Violation::kind)
        .containsExactly(Kind.CURVE);
  }
}
