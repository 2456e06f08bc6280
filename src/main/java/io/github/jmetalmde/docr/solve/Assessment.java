package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.check.CaseWarnings;
import io.github.jmetalmde.docr.solve.check.Crossings;
import io.github.jmetalmde.docr.solve.check.Inspection;
import io.github.jmetalmde.support.BadInputException;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Settings checked against every limit of a case.
 *
 * @param relayCase the case
 * @param settings in the order of its relays
 * @param primaryTimes in the order of its faults; infinite where the primary does not pick up
 * @param objective their weighted sum
 * @param margins every pair, the worst first
 * @param violations every limit broken, by kind and then the largest first
 */
public record Assessment(
    RelayCase relayCase,
    List<Setting> settings,
    List<Double> primaryTimes,
    double objective,
    List<Margin> margins,
    List<Violation> violations) {
  public Assessment {
    settings = List.copyOf(settings);
    primaryTimes = List.copyOf(primaryTimes);
    margins = List.copyOf(margins);
    violations = List.copyOf(violations);
  }

  /** Checks {@code settings}, one for each relay of the case and in their order. */
  public static Assessment of(RelayCase relayCase, List<Setting> settings) {
    requireOneEach(relayCase, settings);
    return new Inspection(relayCase, settings).assessment();
  }

  /** What a case cannot ask of its relays, whatever their settings, as sentences. */
  public static List<String> warnings(RelayCase relayCase) {
    return CaseWarnings.of(relayCase);
  }

  /**
   * Sweeps each pair between its listed faults and below the weakest, on each call. Crossings
   * between faults come first, and then the worst first.
   */
  public List<Crossing> crossings() {
    return new Crossings(relayCase, settings).all();
  }

  public boolean isFeasible() {
    return violations.isEmpty();
  }

  /** The least backup time less primary time, among the listed pairs whose relays both pick up. */
  public OptionalDouble minMargin() {
    return margins.stream().mapToDouble(Margin::seconds).filter(Double::isFinite).min();
  }

  static void requireOneEach(RelayCase relayCase, List<Setting> settings) {
    int relays = relayCase.relays().size();
    if (settings.size() != relays) {
      throw new BadInputException(
          relayCase.name()
              + " has "
              + relays
              + " relays, but got "
              + settings.size()
              + " settings.");
    }
  }
}
