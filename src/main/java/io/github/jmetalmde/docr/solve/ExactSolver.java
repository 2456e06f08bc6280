package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.proof.LargestCti;
import io.github.jmetalmde.docr.solve.proof.Proof;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Finds a case's best settings with a proof: a bound that no feasible settings go below. Its limit
 * counts work, not time, so one case always gives one answer.
 *
 * <pre>{@code
 * Coordination result = new ExactSolver().solve(PaperCases.threeBus());
 * result.objective();   // 4.780651
 * result.status();      // OPTIMAL
 * }</pre>
 */
public final class ExactSolver {
  public static final int DEFAULT_EFFORT = 10;
  public static final int MOST_EFFORT = 100_000;

  private static final long WORK_PER_EFFORT = 50_000_000;

  private final long work;

  /** A solver with {@link #DEFAULT_EFFORT}. */
  public ExactSolver() {
    this(DEFAULT_EFFORT);
  }

  /**
   * A solver with another limit.
   *
   * @param effort the work to spend on a gap that the first bound leaves, in units of roughly 0.2
   *     s; with 0 the first settings and bound are returned
   */
  public ExactSolver(int effort) {
    work = Require.between("effort", effort, 0, MOST_EFFORT) * WORK_PER_EFFORT;
  }

  /** The best settings found, as decimals short enough to print in full. */
  public Coordination solve(RelayCase relayCase) {
    return prove(new Network(relayCase)).result();
  }

  /**
   * Another method's settings, measured against this solver's bound. They are returned with the
   * least dials that their curves and plugs allow, or not at all if no dials make them feasible.
   *
   * @param method gives one setting for each relay; it is not run if the case is infeasible
   */
  public Coordination measure(RelayCase relayCase, Supplier<List<Setting>> method) {
    var network = new Network(relayCase);
    Proof proof = prove(network);
    if (proof.isInfeasible()) {
      return proof.result();
    }
    List<Setting> settings = method.get();
    Assessment.requireOneEach(relayCase, settings);
    Candidate[] candidates = new Candidate[network.size];
    boolean accepted = true;
    for (int r = 0; r < network.size; r++) {
      Relay relay = network.relays[r];
      Setting setting = settings.get(r);
      double plug = setting.plug();
      candidates[r] = new Candidate(relay.curves().indexOf(setting.curve()), plug, setting.dial());
      accepted &= candidates[r].curve() >= 0 && relay.plug().nearest(plug) == plug;
      accepted &= plug >= network.lowPlug[r] && plug <= network.highPlug[r];
    }
    return proof.resultOf(accepted ? candidates : null);
  }

  /**
   * Why a case has no feasible settings.
   *
   * @throws IllegalArgumentException unless {@link #solve} finds the case infeasible
   */
  public Infeasibility explain(RelayCase relayCase) {
    Proof proof = prove(new Network(relayCase));
    if (!proof.isInfeasible()) {
      throw new IllegalArgumentException(relayCase.name() + " is not proved infeasible.");
    }
    return LargestCti.find(relayCase, proof.explanation(), work);
  }

  /** The lower bound where the gap closes: unlike the objective, nothing feasible is below it. */
  OptionalDouble optimum(Network network) {
    Proof proof = Proof.within(Proof.TARGET_GAP, network, work);
    boolean closed =
        !proof.isInfeasible()
            && proof.lowerBound() >= proof.objective() * (1 - Coordination.CLOSED_GAP);
    return closed ? OptionalDouble.of(proof.lowerBound()) : OptionalDouble.empty();
  }

  // Continuous plugs can be split without end, so a gap that rounding leaves closed is enough.
  private Proof prove(Network network) {
    boolean endless = Arrays.stream(network.relays).anyMatch(relay -> relay.plug().isContinuous());
    return Proof.within(endless ? 0.45 * Coordination.CLOSED_GAP : Proof.TARGET_GAP, network, work);
  }
}
