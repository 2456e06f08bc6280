package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Crossing;
import io.github.jmetalmde.docr.solve.Crossing.Where;
import io.github.jmetalmde.docr.solve.check.CaseWarnings;
import io.github.jmetalmde.docr.solve.check.Crossings;
import io.github.jmetalmde.docr.solve.check.Crossings.Dip;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Settings with all that their check and their sweep found. */
record Checked(OpenedCase opened, Assessment assessment, List<Crossing> crossings, List<Dip> dips) {
  static Checked of(OpenedCase opened, List<Setting> settings) {
    var assessment = Assessment.of(opened.relayCase(), settings);
    var swept = new Crossings(opened.relayCase(), settings);
    return new Checked(opened, assessment, swept.all(), swept.dips());
  }

  /** How many pairs have a crossing there. */
  long pairs(Where where) {
    return crossings.stream()
        .filter(crossing -> crossing.where() == where)
        .map(crossing -> List.of(crossing.primary(), crossing.backup()))
        .distinct()
        .count();
  }

  /** The least margin at the listed faults and between them; NaN if no pair has one. */
  double leastMargin() {
    return DoubleStream.concat(
            assessment.minMargin().stream(), dips.stream().mapToDouble(Dip::margin))
        .min()
        .orElse(Double.NaN);
  }

  /** The first {@code most} crossings, after a hint if the settings show the currents to be kA. */
  List<String> warnings(int most) {
    RelayCase relayCase = assessment.relayCase();
    List<String> warnings =
        new ArrayList<>(
            assessment.isFeasible()
                ? List.of()
                : CaseWarnings.kiloamperes(
                    relayCase,
                    r -> relayCase.relays().get(r).pickup(assessment.settings().get(r).plug())));
    crossings.stream().limit(most).map(Crossing::message).forEach(warnings::add);
    if (crossings.size() > most) {
      warnings.add(
          "These are %s of %s crossings. --json and the report list the others."
              .formatted(most, crossings.size()));
    }
    return warnings;
  }
}
