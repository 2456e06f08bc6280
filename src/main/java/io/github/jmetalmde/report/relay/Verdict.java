package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.Crossing.Where;
import io.github.jmetalmde.docr.solve.Infeasibility;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table.Tone;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The answer in a headline and a few sentences. */
record Verdict(String headline, String grounds, Tone tone) {
  /** {@code algorithm} is empty for the exact solver. */
  static Verdict solved(Coordination result, String algorithm, Checked checked) {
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
      return passed(algorithm + " found coordinated settings, " + distance, grounds, checked);
    }
    String coordinated = "Coordinated" + scope(checked);
    return optimal
        ? passed(coordinated + ", and proved optimal", grounds, checked)
        : passed(
            coordinated + (checked.crossings().isEmpty() ? ", but" : ",") + " not proved optimal",
            grounds + " A higher --effort may narrow it.",
            checked);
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

  static Verdict checked(Checked checked) {
    Assessment assessment = checked.assessment();
    String grounds =
        Double.isFinite(assessment.objective())
            ? String.format(
                Locale.ROOT, "The weighted primary times add up to %.6f s.", assessment.objective())
            : "A fault is never cleared by its primary.";
    if (assessment.minMargin().isPresent()) {
      String listed = Tables.seconds(assessment.minMargin().getAsDouble());
      String swept = Tables.seconds(checked.leastMargin());
      grounds +=
          swept.equals(listed)
              ? " The least margin is %s s.".formatted(listed)
              : " The least margin is %s s at the listed faults, and %s s between them."
                  .formatted(listed, swept);
    }
    int count = assessment.violations().size();
    if (count == 0) {
      return passed("The settings meet every limit" + scope(checked), grounds, checked);
    }
    String broken = "The settings break " + Numbers.count(count, "limit");
    return new Verdict(broken + crossings(", and ", checked) + ".", grounds, Tone.BAD);
  }

  // The crossings stand in the headline itself, since that may be all that is read.
  private static Verdict passed(String claim, String grounds, Checked checked) {
    boolean between = checked.pairs(Where.BETWEEN) > 0;
    return new Verdict(
        claim + crossings(", but ", checked) + ".",
        grounds + (between ? " With --whole-range the CTI must hold between the faults too." : ""),
        checked.crossings().isEmpty() ? Tone.GOOD : between ? Tone.BAD : Tone.PLAIN);
  }

  private static String scope(Checked checked) {
    if (checked.assessment().relayCase().rules().wholeRange()) {
      return " over the whole range of the faults";
    }
    return checked.crossings().isEmpty() ? "" : " at the listed faults";
  }

  private static String crossings(String joint, Checked checked) {
    List<String> clauses = new ArrayList<>();
    long between = checked.pairs(Where.BETWEEN);
    long below = checked.pairs(Where.BELOW);
    if (between > 0) {
      clauses.add(
          "the margin of "
              + Numbers.count(between, "pair")
              + " is short of the CTI between faults");
    }
    if (below > 0) {
      clauses.add(
          "in " + Numbers.count(below, "pair") + " the backup trips first below the weakest fault");
    }
    return clauses.isEmpty() ? "" : joint + String.join(", and ", clauses);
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
