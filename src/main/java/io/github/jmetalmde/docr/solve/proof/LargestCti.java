package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.Infeasibility;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.OptionalDouble;

/** Bisects for the largest CTI that an infeasible case could meet, in whole microseconds. */
@Internal
public final class LargestCti {
  private static final double TICKS_PER_SECOND = 1e6;

  /** About the number of trials, which share the solver's work. */
  private static final int TRIALS = 20;

  private LargestCti() {}

  public static Infeasibility find(RelayCase relayCase, List<String> chain, long work) {
    Proof atZero = trial(relayCase, 0, work);
    if (!atZero.hasSettings()) {
      return new Infeasibility(chain, OptionalDouble.empty(), atZero.isInfeasible());
    }
    double highest =
        relayCase.faults().stream()
            .flatMap(fault -> fault.backups().stream())
            .mapToDouble(relayCase.rules()::ctiOf)
            .max()
            .orElse(0);
    long met = 0;
    long missed = (long) Math.ceil(highest * TICKS_PER_SECOND);
    boolean proved = true;
    while (missed - met > 1) {
      long middle = met + (missed - met) / 2;
      Proof search = trial(relayCase, middle / TICKS_PER_SECOND, work / TRIALS);
      if (search.hasSettings()) {
        met = middle;
      } else {
        missed = middle;
        proved = search.isInfeasible();
      }
    }
    return new Infeasibility(chain, OptionalDouble.of(met / TICKS_PER_SECOND), proved);
  }

  private static Proof trial(RelayCase relayCase, double most, long work) {
    List<Fault> faults = relayCase.faults().stream().map(f -> capped(relayCase, f, most)).toList();
    var eased = new RelayCase("", "", relayCase.relays(), faults, relayCase.rules());
    return Proof.deciding(new Network(eased), work);
  }

  private static Fault capped(RelayCase relayCase, Fault fault, double most) {
    List<Backup> backups =
        fault.backups().stream()
            .map(
                b -> new Backup(b.relay(), b.current(), Math.min(relayCase.rules().ctiOf(b), most)))
            .toList();
    return new Fault(
        fault.scenario(), fault.name(), fault.primary(), fault.current(), fault.weight(), backups);
  }
}
