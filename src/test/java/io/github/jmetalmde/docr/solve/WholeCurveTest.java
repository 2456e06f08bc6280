package io.github.jmetalmde.docr.solve;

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
import io.github.jmetalmde.docr.solve.Coordination.Status;
import io.github.jmetalmde.docr.solve.Crossing.Where;
import io.github.jmetalmde.docr.solve.DenseSweep.Leg;
import io.github.jmetalmde.problem.Feasibility;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.lang3.SerializationUtils;

/** The solver, the sweep and the problem on cases with real devices, against their definitions. */
class WholeCurveTest {
  private static final int SAMPLES = 400;

  private final ExactSolver solver = new ExactSolver(1);

  @Property(tries = 200, seed = "7", shrinking = ShrinkingMode.OFF)
  void solverEqualsEnumerationWithAndWithoutTheWholeRange(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int relays) {
    RelayCase listed = DeviceCases.discrete(seed, relays);

    double atFaults = assertSolved(listed);
    double everywhere = assertSolved(DeviceCases.overWholeRange(listed));

    Statistics.label("feasible").collect(Double.isFinite(everywhere));
    Statistics.label("feasible").coverage(c -> c.check(true).percentage(percent -> percent > 30));
    Statistics.label("dearer").collect(everywhere > atFaults);
    Statistics.label("dearer").coverage(c -> c.check(true).percentage(percent -> percent > 5));
  }

  @Property(tries = 200, seed = "8", shrinking = ShrinkingMode.OFF)
  void denseSweepFindsNoCrossingThatWasMissedAndConfirmsAllThatWereFound(@ForAll long seed) {
    RelayCase relayCase = DeviceCases.mixed(seed, 3);
    var problem = new RelayProblem(relayCase);
    double[] x = RelayProblemTest.randomPoint(problem, new Random(seed));
    problem.evaluate(x, new double[problem.numberOfConstraints()]);

    assertSweptAlike(relayCase, problem.settings(Arrays.stream(x).boxed().toList()));
  }

  @Property(tries = 30, seed = "9", shrinking = ShrinkingMode.OFF)
  void continuousSettingsHoldEverywhereAndNoFeasiblePointBeatsTheirBound(
      @ForAll long seed, @ForAll boolean wholeRange) {
    RelayCase listed = DeviceCases.mixed(seed, 3);
    RelayCase relayCase = wholeRange ? DeviceCases.overWholeRange(listed) : listed;

    Coordination result = solver.solve(relayCase);

    Statistics.collect(result.status());
    Statistics.coverage(c -> c.check(Status.OPTIMAL).percentage(percent -> percent > 50));
    assertThat(result.status()).isNotEqualTo(Status.UNDECIDED);
    assertThat(SolverPropertiesTest.climb(new RelayProblem(relayCase), new Random(seed), 200))
        .isGreaterThanOrEqualTo(result.lowerBound());
    if (!result.settings().isEmpty()) {
      assertThat(Assessment.of(relayCase, result.settings()).violations()).isEmpty();
      assertThat(new BruteForce(relayCase).objective(result.settings()))
          .isCloseTo(result.objective(), within(1e-8));
    }
  }

  @Property(tries = 200, seed = "10", shrinking = ShrinkingMode.OFF)
  void problemAgreesWithTheCheckAndTheDefinition(
      @ForAll long seed, @ForAll boolean wholeRange, @ForAll RepairMode mode) {
    RelayCase listed = DeviceCases.mixed(seed, 3);
    RelayCase relayCase = wholeRange ? DeviceCases.overWholeRange(listed) : listed;
    var problem = new RelayProblem(relayCase, mode);
    double[] constraints = new double[problem.numberOfConstraints()];
    double[] x = RelayProblemTest.randomPoint(problem, new Random(seed));

    double objective = problem.evaluate(x, constraints);

    double violation = Feasibility.violation(objective, constraints);
    List<Setting> settings = problem.settings(Arrays.stream(x).boxed().toList());
    assertThat(violation).isFinite();
    assertThat(Assessment.of(relayCase, settings).isFeasible()).isEqualTo(violation == 0);
    assertThat(new BruteForce(relayCase).objective(settings))
        .isCloseTo(violation == 0 ? objective : Double.POSITIVE_INFINITY, within(1e-8));
  }

  // The curves and currents of a pair whose margin is least at 839 A, in two scenarios.
  @Example
  void scenariosAreJoinedAcrossTheCurrentsThatNeitherCovers() {
    SettingRange one = SettingRange.listed(1);
    List<Relay> relays =
        List.of(
            new Relay("A", 100, SettingRange.listed(0.8), one, Curve.IEC_VI),
            new Relay("B", 150, SettingRange.stepped(0.05, 10, 0.01), one, Curve.IEEE_VI));
    List<Fault> faults =
        List.of(
            new Fault("strong", "F", "A", 3800, 1, List.of(new Backup("B", 3800))),
            new Fault("weak", "F", "A", 500, 1, List.of(new Backup("B", 500))));
    var relayCase = new RelayCase("", "", relays, faults, Rules.DEFAULT.withWholeRange(true));

    RelayProblem copy = SerializationUtils.roundtrip(new RelayProblem(relayCase));
    double[] x = {0.8, 0.05, 1, 1};
    copy.evaluate(x, new double[copy.numberOfConstraints()]);

    assertThat(x[1]).isEqualTo(1.61);
    assertThat(solver.solve(relayCase).settings().get(1).dial()).isEqualTo(1.61);
  }

  private double assertSolved(RelayCase relayCase) {
    double optimum = new BruteForce(relayCase).optimum();
    Coordination result = solver.solve(relayCase);
    if (Double.isFinite(optimum)) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).isCloseTo(optimum, within(1e-9));
      assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum + 1e-12);
      assertThat(Assessment.of(relayCase, result.settings()).violations()).isEmpty();
      assertSweptAlike(relayCase, result.settings());
    } else {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(solver.explain(relayCase).chain()).isNotEmpty();
    }
    return optimum;
  }

  private static void assertSweptAlike(RelayCase relayCase, List<Setting> settings) {
    var dense = new DenseSweep(relayCase);
    List<Crossing> crossings = Assessment.of(relayCase, settings).crossings();
    for (Where where : Where.values()) {
      for (Leg leg : where == Where.BETWEEN ? dense.between : dense.below) {
        List<Crossing> own =
            crossings.stream()
                .filter(c -> c.where() == where && c.scenario().equals(leg.scenario()))
                .filter(c -> c.primary().equals("R" + leg.primary()))
                .filter(c -> c.backup().equals("R" + leg.backup()))
                .toList();
        assertLegAlike(dense, leg, settings.get(leg.primary()), settings.get(leg.backup()), own);
      }
    }
  }

  private static void assertLegAlike(
      DenseSweep dense, Leg leg, Setting primary, Setting backup, List<Crossing> found) {
    for (int i = 1; i < SAMPLES; i++) {
      double current = leg.current(0, (double) i / SAMPLES);
      double spare = dense.margin(leg, primary, backup, (double) i / SAMPLES) - leg.cti();
      boolean told = found.stream().anyMatch(c -> c.from() <= current && current <= c.to());
      if (Math.abs(spare) > 1e-9 && told != spare < 0) {
        throw new AssertionError(
            leg + " has " + spare + " s to spare at " + current + " A: " + found);
      }
    }
    double least = dense.leastMargin(leg, primary, backup, SAMPLES);
    if (leg.cti() > 0 && least < leg.cti() - 1e-9 && least > -1e3) {
      assertThat(found).anyMatch(crossing -> crossing.margin() < least + 1e-7);
    }
  }
}
