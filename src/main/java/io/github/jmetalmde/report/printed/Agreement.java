package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.support.Table.Tone;
import java.util.Locale;
import java.util.OptionalDouble;

/** The verdict on one printed cell. */
enum Agreement {
  AGREES(Tone.GOOD),
  WITHIN_NOISE(Tone.MUTED),
  BETTER(Tone.PLAIN),
  WORSE(Tone.BAD),
  IMPOSSIBLE(Tone.BAD),
  NOT_RUN(Tone.MUTED);

  static final String RULE =
      "One rule judges every cell. A printed objective below the known optimum is \"impossible\"."
          + " Otherwise the measured figure \"agrees\" if it is within 10% of the printed one (for"
          + " an objective, 10% of its distance from the optimum) or rounds to it. Failing that it"
          + " is \"within noise\" if the gap is at most 3 standard errors, from "
          + Estimate.RESAMPLES
          + " bootstrap resamples of the runs. Any other measured figure is \"better\" or"
          + " \"worse\" than printed.";

  private static final double TOLERANCE = 0.1;
  private static final double STANDARD_ERRORS = 3;

  private final Tone tone;

  Agreement(Tone tone) {
    this.tone = tone;
  }

  /** Applies {@link #RULE}. {@code optimum} is given only for an objective. */
  static Agreement of(
      Printed printed, Estimate measured, OptionalDouble optimum, boolean higherIsBetter) {
    if (optimum.isPresent() && printed.value() + printed.rounding() < optimum.getAsDouble()) {
      return IMPOSSIBLE;
    }
    if (Double.isNaN(printed.value())) {
      return Double.isNaN(measured.value()) ? AGREES : BETTER;
    }
    double size = Math.abs(printed.value() - optimum.orElse(0));
    double gap = measured.value() - printed.value();
    if (Math.abs(gap) <= Math.max(TOLERANCE * size, printed.rounding())) {
      return AGREES;
    }
    if (Math.abs(gap) <= STANDARD_ERRORS * measured.standardError()) {
      return WITHIN_NOISE;
    }
    // With no measured figure the gap is NaN, which is worse.
    return (higherIsBetter ? gap > 0 : gap < 0) ? BETTER : WORSE;
  }

  Tone tone() {
    return tone;
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
