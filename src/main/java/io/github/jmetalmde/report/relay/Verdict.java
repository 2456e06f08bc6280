package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.Infeasibility;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table.Tone;
import java.math.RoundingMode;
import java.util.Locale;

/** The answer in a headline and a few sentences. */
record Verdict(String headline, String grounds, Tone tone) {
  /** {@code algorithm} is empty for the exact solver. */
  static Verdict solved(Coordination result, String algorithm) {
    boolean optimal = result.status() == Coordination.Status.OPTIMAL;
    String grounds =
        String.format(
            Locale.ROOT,
            "The weighted primary times add up to %.6f s. No settings can go below %s s, which is"
                + " a gap of %s.",
            result.objective(),
            bound(result),
            gap(result.gap()));
    if (!algorithm.isEmpty()) {
      String distance =
          String.format(
              Locale.ROOT, "%.3g s above the bound", result.objective() - result.lowerBound());
      return new Verdict(
          algorithm + " found coordinated settings, " + distance + ".", grounds, Tone.GOOD);
    }
    return optimal
        ? new Verdict("Coordinated, and proved optimal.", grounds, Tone.GOOD)
        : new Verdict(
            "Coordinated, but not proved optimal.",
            grounds + " A higher --effort may narrow it.",
            Tone.GOOD);
  }

  static Verdict unsolved(Coordination result, String algorithm) {
    String bound = "If settings exist, their weighted primary times add up to " + bound(result);
    return algorithm.isEmpty()
        ? new Verdict(
            "Undecided: no settings were found, nor a proof that there are none.",
            bound + " s or more. Try a higher --effort.",
            Tone.BAD)
        : new Verdict(
            algorithm + " found no settings that meet every limit.",
            bound + " s or more. Try --algorithm exact.",
            Tone.BAD);
  }

  static Verdict infeasible(Infeasibility why) {
    String grounds;
    if (why.maxCti().isEmpty()) {
      grounds =
          why.maxCtiIsProved()
              ? "A shorter CTI would not help: even 0 s cannot be met."
              : "No settings were found for a CTI of 0 s either.";
    } else {
      double most = Decimals.round(why.maxCti().getAsDouble(), 4, RoundingMode.FLOOR);
      grounds =
          "The largest CTI %s is %s s."
              .formatted(
                  why.maxCtiIsProved() ? "that can be met" : "for which settings were found",
                  Decimals.exact(most));
    }
    return new Verdict("Infeasible: no settings meet every limit.", grounds, Tone.BAD);
  }

  static Verdict checked(Assessment assessment) {
    String grounds =
        Double.isFinite(assessment.objective())
            ? String.format(
                Locale.ROOT, "The weighted primary times add up to %.6f s.", assessment.objective())
            : "A fault is never cleared by its primary.";
    if (assessment.minMargin().isPresent()) {
      grounds +=
          " The least margin is " + Tables.seconds(assessment.minMargin().getAsDouble()) + " s.";
    }
    int count = assessment.violations().size();
    return count == 0
        ? new Verdict("The settings meet every limit.", grounds, Tone.GOOD)
        : new Verdict(
            "The settings break " + Numbers.count(count, "limit") + ".", grounds, Tone.BAD);
  }

  // Rounded down, so that what is printed is a bound too.
  private static String bound(Coordination result) {
    return String.format(
        Locale.ROOT, "%.6f", Decimals.round(result.lowerBound(), 6, RoundingMode.FLOOR));
  }

  private static String gap(double gap) {
    return gap < 1e-4
        ? String.format(Locale.ROOT, "%.1e", gap)
        : String.format(Locale.ROOT, "%.3f%%", 100 * gap);
  }
}
