package io.github.jmetalmde.docr.solve;

import static io.github.jmetalmde.docr.model.SettingRange.continuous;
import static io.github.jmetalmde.docr.model.SettingRange.listed;
import static io.github.jmetalmde.docr.model.SettingRange.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.jmetalmde.docr.MeshedCases;
import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.Coordination.Status;
import io.github.jmetalmde.problem.Feasibility;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases small enough to solve by hand. IEC_VI is t = 13.5 · TDS / (M − 1). */
class ExactSolverTest {
  private static final SettingRange DIALS = continuous(0.1, 1);
  private static final SettingRange LOCKED = listed(1);

  private final ExactSolver solver = new ExactSolver();

  static Relay relay(String name, SettingRange dial, SettingRange plug, Curve curve) {
    return new Relay(name, 100, dial, plug, curve);
  }

  static RelayCase caseOf(Rules rules, List<Relay> relays, Fault... faults) {
    return new RelayCase("test", "", relays, List.of(faults), rules);
  }

  /** Two relays that back each other up. Each takes {@code gain} times what it must wait. */
  private static RelayCase loop(double gain, double cti, SettingRange dial) {
    double own = 100 + 1000 / gain;
    return caseOf(
        Rules.DEFAULT.withCti(cti),
        List.of(relay("A", dial, LOCKED, Curve.IEC_VI), relay("B", dial, LOCKED, Curve.IEC_VI)),
        new Fault("FA", "A", own, new Backup("B", 1100)),
        new Fault("FB", "B", own, new Backup("A", 1100)));
  }

  @Test
  void definiteTimeStepsThatFitExactlyAreNotPushedUpByRounding() {
    List<Relay> relays = new ArrayList<>();
    List<Fault> faults = new ArrayList<>(List.of(new Fault("F4", "R4", 1000)));
    for (int r = 0; r < 5; r++) {
      relays.add(relay("R" + r, stepped(0.1, 1.3, 0.1), continuous(1, 2), Curve.DT));
      if (r < 4) {
        faults.add(new Fault("F" + r, "R" + r, 1000, new Backup("R" + (r + 1), 1000)));
      }
    }
    var chain = new RelayCase("test", "", relays, faults, Rules.DEFAULT);

    List<Setting> settings = solver.solve(chain).settings();

    assertThat(settings).extracting(Setting::dial).containsExactly(0.1, 0.4, 0.7, 1.0, 1.3);
    assertThat(Assessment.of(chain, settings).isFeasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.99, 0.9999, 0.999999})
  void loopWithGainNearOneReachesItsFixedPoint(double gain) {
    double cti = 2 * (1 - gain) / gain;
    RelayCase loop = loop(gain, cti, continuous(0.1, 5));
    var problem = new RelayProblem(loop);
    double[] constraints = new double[2];

    // t = gain · (t + cti), so t = 2 s for each.
    double repaired = problem.evaluate(new double[4], constraints);
    Coordination result = solver.solve(loop);

    assertThat(repaired).isCloseTo(4, withinPercentage(1e-3));
    assertThat(Feasibility.violation(repaired, constraints)).isZero();
    assertThat(result.lowerBound()).isBetween(4 - 1e-4, repaired);
    assertThat(result.objective()).isCloseTo(4, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.000001, 1.5})
  void loopWithGainOfOneOrMoreIsInfeasible(double gain) {
    RelayCase loop = loop(gain, 1e-6, continuous(0.1, 1000));
    double[] constraints = new double[2];

    double objective = new RelayProblem(loop).evaluate(new double[4], constraints);

    assertThat(Feasibility.violation(objective, constraints)).isPositive().isFinite();
    assertThat(solver.solve(loop).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join(" ", solver.explain(loop).chain())).contains("loop", "cannot wait");
  }

  @Test
  void plugIsFoundBetweenTheEndsWhereTheDialReachesItsMinimum() {
    RelayCase pair =
        caseOf(
            Rules.DEFAULT,
            List.of(
                relay("A", listed(0.1), LOCKED, Curve.IEC_VI),
                relay("B", DIALS, continuous(0.5, 8), Curve.IEC_VI)),
            new Fault("FA", "A", 1000, new Backup("B", 1000)),
            new Fault("FB", "B", 2500));

    // A takes 0.15 s. B needs 0.45 s at 1000 A, so M = 4 at TDS 0.1, and at 2500 A it takes 0.15 s.
    Coordination result = solver.solve(pair);

    assertThat(result.settings().get(1)).isEqualTo(new Setting(0.1, 2.5, Curve.IEC_VI));
    assertThat(result.lowerBound()).isBetween(0.3 - 1e-10, 0.3);
  }

  @Test
  void boundHoldsAtASmoothMinimumBetweenTwoFaults() {
    RelayCase pair =
        caseOf(
            Rules.DEFAULT,
            List.of(
                relay("A", listed(0.7), LOCKED, Curve.DT),
                relay("B", continuous(0.01, 5), continuous(0.5, 7), Curve.IEC_VI)),
            new Fault("", "FA", "A", 1000, 0, List.of(new Backup("B", 1000))),
            new Fault("weak", "B", 800),
            new Fault("", "strong", "B", 1200, 4, List.of()));

    // With pickup u: (1000 − u) / (800 − u) + 4 (1000 − u) / (1200 − u), least at u = 400.
    Coordination result = solver.solve(pair);

    assertThat(result.lowerBound()).isBetween(4.5 - 1e-9, 4.5);
    assertThat(result.settings().get(1).plug()).isCloseTo(4, within(1e-3));
  }

  @Test
  void saturatedCurveIsNoFasterAboveItsLastMultiple() {
    Relay relay = relay("A", DIALS, LOCKED, Curve.IEC_VI);
    RelayCase flat =
        caseOf(Rules.DEFAULT.withMaxMultiple(10), List.of(relay), new Fault("F", "A", 5000));

    assertThat(solver.solve(flat).objective()).isCloseTo(0.15, within(1e-12));
  }

  @Test
  void backupMustStayInThePartOfItsRangeThatPicksUp() {
    // At PS 0.57 the pickup is 56.99999999999999 A in binary, which must not count as below 57 A.
    RelayCase pair =
        caseOf(
            Rules.DEFAULT,
            List.of(
                relay("A", listed(0.5), LOCKED, Curve.DT),
                relay("B", listed(0.01), listed(0.3, 0.57, 2), Curve.IEC_VI)),
            new Fault("F", "A", 1000, new Backup("B", 57)));

    assertThat(solver.solve(pair).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solver.explain(pair).maxCti()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {57.1, 61.3, 70, 83.7, 99.9})
  void plugAtTheVergeOfPickupKeepsItsDialOnTheLowestStep(double current) {
    RelayCase pair =
        caseOf(
            Rules.DEFAULT,
            List.of(
                relay("A", listed(9000), LOCKED, Curve.DT),
                relay("B", stepped(0.05, 1, 0.05), continuous(0.5, 3), Curve.IEC_SI)),
            new Fault("", "FA", "A", 1000, 0, List.of(new Backup("B", current))),
            new Fault("FB", "B", 2000));

    Coordination result = solver.solve(pair);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.settings().get(1).dial()).isEqualTo(0.05);
  }

  @Test
  void backupThatCanNeverPickUpIsLeftOutWithAWarning() {
    RelayCase pair =
        caseOf(
            Rules.DEFAULT,
            List.of(relay("A", DIALS, LOCKED, Curve.DT), relay("B", DIALS, LOCKED, Curve.DT)),
            new Fault("F", "A", 1000, new Backup("B", 100)));

    assertThat(solver.solve(pair).settings()).extracting(Setting::dial).containsExactly(0.1, 0.1);
    assertThat(Assessment.warnings(pair))
        .singleElement()
        .asString()
        .contains("Backup B of relay A", "fault F", "left out");
  }

  @Test
  void eachLimitOfOneRelayIsNamedWhenItCannotBeMet() {
    Relay plain = relay("A", DIALS, LOCKED, Curve.DT);
    var loaded = new Relay("A", 100, DIALS, LOCKED, List.of(Curve.DT), 90);

    assertThat(explain(plain, Rules.DEFAULT, 100)).contains("sees 100 A", "pickup is 100 A");
    assertThat(explain(loaded, Rules.DEFAULT, 900)).contains("90 A of load", "112.5 A");
    assertThat(explain(plain, Rules.DEFAULT.withMinMultiple(2), 150)).contains("min_multiple");
    assertThat(explain(plain, Rules.DEFAULT.withTimes(0, 0.05), 900)).contains("0.1 s", "max_time");
    assertThat(explain(plain, Rules.DEFAULT.withTimes(2, 3), 900)).contains("min_time", "1 s");
  }

  @Test
  void chainLeadsFromTheFirstPrimaryToTheLimit() {
    SettingRange dial = continuous(0.1, 0.6);
    RelayCase chain =
        caseOf(
            Rules.DEFAULT,
            List.of("C", "B", "A").stream().map(n -> relay(n, dial, LOCKED, Curve.DT)).toList(),
            new Fault("FA", "A", 1000, new Backup("B", 900)),
            new Fault("FB", "B", 2000, new Backup("C", 1800)));

    Infeasibility why = solver.explain(chain);

    assertThat(why.maxCti()).hasValue(0.25);
    assertThat(why.chain())
        .containsExactly(
            "Even at its fastest allowed setting, relay A needs at least 0.1 s to clear fault FA at"
                + " 1000 A.",
            "Relay B backs up relay A there and sees 900 A, so it must wait 0.1 + 0.3 = 0.4 s.",
            "Set to wait that long, relay B needs at least 0.4 s to clear fault FB at 2000 A.",
            "Relay C backs up relay B there and sees 1800 A, so it must wait 0.4 + 0.3 = 0.7 s.",
            "Relay C cannot wait that long: at 1800 A its slowest allowed setting, with TDS 0.6,"
                + " gives 0.6 s.");
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTINUOUS", "CURVES"})
  void moreEffortNarrowsTheGapAndAlwaysGivesTheSameAnswer(MeshedCases.Kind kind) {
    RelayCase mesh = MeshedCases.of(200, kind, 1);

    Coordination first = new ExactSolver(0).solve(mesh);
    Coordination later = new ExactSolver(1).solve(mesh);

    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    assertThat(later.lowerBound()).isBetween(first.lowerBound(), later.objective());
    assertThat(later.gap()).isLessThan(first.gap());
    assertThat(Assessment.of(mesh, later.settings()).violations()).isEmpty();
    assertThat(new ExactSolver(1).solve(mesh)).isEqualTo(later);
  }

  private String explain(Relay relay, Rules rules, double current) {
    Infeasibility why = solver.explain(caseOf(rules, List.of(relay), new Fault("F", "A", current)));
    assertThat(why.maxCti()).isEmpty();
    return String.join(" ", why.chain());
  }
}
