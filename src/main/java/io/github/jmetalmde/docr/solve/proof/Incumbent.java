package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Dials;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.problem.Feasibility;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The best settings offered so far. It keeps only those that it has itself found feasible. */
final class Incumbent {
  private final Network network;
  private final Dials dials;
  private final double[] constraints;
  private Candidate[] candidates = {};
  private double objective = Double.POSITIVE_INFINITY;

  Incumbent(Network network) {
    this.network = network;
    dials = new Dials(network);
    constraints = new double[Dials.constraintCount(network)];
  }

  /** Infinite until there are settings. */
  double objective() {
    return objective;
  }

  boolean exists() {
    return candidates.length > 0;
  }

  Candidate candidate(int relay) {
    return candidates[relay];
  }

  Candidate[] candidates() {
    return candidates.clone();
  }

  List<Setting> settings() {
    return IntStream.range(0, candidates.length)
        .mapToObj(r -> network.setting(r, candidates[r]))
        .toList();
  }

  /**
   * Offers each relay's cheapest setting, if each has one.
   *
   * @param repair whether to replace the dials by the least coordinated ones
   */
  void offer(RelayBound[] bounds, boolean repair) {
    Candidate[] offered = new Candidate[bounds.length];
    for (int r = 0; r < bounds.length; r++) {
      Candidate best = bounds[r].best;
      if (best == null) {
        return;
      }
      offered[r] = best;
    }
    offer(offered, repair);
  }

  void offer(Candidate[] offered, boolean repair) {
    for (int r = 0; r < offered.length; r++) {
      double dial = repair ? network.dials[r].min() : offered[r].dial();
      dials.set(r, offered[r].curve(), offered[r].plug(), dial);
    }
    if (repair) {
      dials.raise();
    }
    dials.constraints(constraints);
    double value = dials.objective();
    if (value < objective && Feasibility.violation(value, constraints) == 0) {
      objective = value;
      candidates = new Candidate[offered.length];
      Arrays.setAll(
          candidates, r -> new Candidate(offered[r].curve(), offered[r].plug(), dials.dial[r]));
    }
  }
}
