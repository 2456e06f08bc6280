package io.github.jmetalmde.docr.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.support.BadInputException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Test
  void ieeeCurvesTakeThePublishedTimesAtTwicePickup() {
    assertThat(Curve.IEEE_MI.secondsPerDial(2)).isCloseTo(3.803, within(5e-4));
    assertThat(Curve.IEEE_VI.secondsPerDial(2)).isCloseTo(7.028, within(5e-4));
    assertThat(Curve.IEEE_EI.secondsPerDial(2)).isCloseTo(9.522, within(5e-4));
  }

  @Test
  void iecCurvesTakeTheWellKnownTimesAtTenTimesPickup() {
    assertThat(Curve.IEC_SI.secondsPerDial(10)).isCloseTo(2.97, within(5e-3));
    assertThat(Curve.IEC_VI.secondsPerDial(10)).isCloseTo(1.5, within(5e-3));
    assertThat(Curve.IEC_EI.secondsPerDial(10)).isCloseTo(0.808, within(5e-4));
    assertThat(Curve.IEC_LTI.secondsPerDial(10)).isCloseTo(13.33, within(5e-3));
  }

  @Test
  void noCurveOperatesAtPickup() {
    assertThat(Curve.STANDARD).allSatisfy(c -> assertThat(c.secondsPerDial(1)).isInfinite());
  }

  @Test
  void everyStepIsTheDoubleThatItsDecimalReadsAs() {
    SettingRange range = SettingRange.stepped(0.05, 1.1, 0.1 * 0.1);
    double value = range.min();
    for (int hundredths = 5; hundredths <= 110; hundredths++) {
      assertThat(value).isEqualTo(BigDecimal.valueOf(hundredths, 2).doubleValue());
      assertThat(range.floor(value)).isEqualTo(range.ceil(value)).isEqualTo(value);
      value = range.ceil(Math.nextUp(value));
    }
    assertThat(value).isInfinite();
  }

  @Test
  void stepsCountFromTheMinimumAndStopBeforeTheMaximum() {
    SettingRange range = SettingRange.stepped(0.05, 1, 0.1);
    assertThat(range.max()).isEqualTo(0.95);
    assertThat(range.nearest(0.21)).isEqualTo(0.25);
    assertThat(SettingRange.stepped(0.1, 0.3, 0.1).max()).isEqualTo(0.3);
  }

  @Test
  void caseRefusesUnknownRelaysAndSelfBackup() {
    RelayCase paper = PaperCases.threeBus();
    List<Fault> faults = List.of(new Fault("F", "7", 10));
    assertThatThrownBy(() -> new RelayCase("", "", paper.relays(), faults, Rules.DEFAULT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"7\"");
    assertThatThrownBy(() -> new Fault("F", "1", 10, new Backup("1", 5)))
        .hasMessageContaining("its own backup");
  }

  @Test
  void fingerprintFollowsTheDataAndNotTheName() {
    RelayCase paper = PaperCases.threeBus();
    var renamed = new RelayCase("other", "", paper.relays(), paper.faults(), paper.rules());
    assertThat(renamed.fingerprint()).isEqualTo(paper.fingerprint());
    assertThat(paper.withCti(0.31).fingerprint()).isNotEqualTo(paper.fingerprint());
  }
}
