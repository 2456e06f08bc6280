package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best settings of a network that some work finds, and a bound that none go below.
 *
 * <p>Over the whole range, the search sees only some probes between the listed faults. Fewer limits
 * cannot raise the optimum, so its bound holds. Wherever its settings fall short, the worst current
 * becomes a probe and it runs again, until its settings, repaired, meet that bound.
 */
@Internal
public final class Proof {
  /** The relative gap at which nothing is worth splitting. */
  public static final double TARGET_GAP = BranchAndBound.TARGET_GAP;

  // Rounds of probes: those that go on when the work is spent, with settings and without.
  private static final int ROUNDS_WITH_SETTINGS = 3;
  private static final int ROUNDS_WITHOUT = 30;
  private static final int MOST_ROUNDS = 300;

  /** The work of sweeping and repairing one span. */
  private static final int SPAN_WORK = 2_000;

  /** Fitting a plug converges as Newton's method does. */
  private static final int FITTINGS = 4;

  /** Stands for the gap where any settings will do. */
  private static final double ANY = 1;

  private final Network network;
  private final double gap;
  private final Probes probes;
  private final Incumbent incumbent;
  private Network probed;
  private BranchAndBound search;
  private double bound;

  private Proof(Network network, double gap, long work) {
    this.network = network;
    this.gap = gap;
    probes = new Probes(network);
    probed = probes.network();
    search = new BranchAndBound(probed);
    if (network.spans.isEmpty()) {
      incumbent = search.incumbent;
      goOn(gap, work);
      bound = search.lowerBound();
    } else {
      incumbent = new Incumbent(network);
      addProbesUntilDone(work);
    }
  }

  /** Goes on until the relative gap is {@code gap} or less, or {@code work} is done. */
  public static Proof within(double gap, Network network, long work) {
    return new Proof(network, gap, work);
  }

  /** Goes on until there are any settings, or none can exist, or the work is done. */
  static Proof deciding(Network network, long work) {
    return new Proof(network, ANY, work);
  }

  /** No feasible settings have a lower objective. Infinite if there are none. */
  public double lowerBound() {
    return Math.min(bound, objective());
  }

  /** Infinite without settings. */
  public double objective() {
    return incumbent.objective();
  }

  public boolean isInfeasible() {
    return lowerBound() == Double.POSITIVE_INFINITY;
  }

  boolean hasSettings() {
    return incumbent.exists();
  }

  /** The best settings found, as decimals short enough to print in full. */
  public Coordination result() {
    return result(hasSettings() ? PickupOrder.improve(network, incumbent) : incumbent);
  }

  /** Other curves and plugs, with their least dials, against this bound; none if null. */
  public Coordination resultOf(Candidate @Nullable [] offered) {
    var other = new Incumbent(network);
    if (offered != null) {
      other.offer(offered, true);
    }
    return result(other);
  }

  /** Why an infeasible case is so. */
  public List<String> explanation() {
    return new Explanation(probed, search.firstDeadEnd(), search.nodes() > 1).sentences();
  }

  private Coordination result(Incumbent exact) {
    Incumbent printed = exact;
    if (exact.exists()) {
      Network rounded = new Probes(network).addTightest(exact.candidates()).network();
      printed = ShortDecimals.of(network, rounded, exact);
    }
    return new Coordination(printed.settings(), printed.objective(), lowerBound());
  }

  private void addProbesUntilDone(long work) {
    long left = work;
    for (int round = 1; ; round++) {
      boolean more = learn();
      // Splitting is lost with the next probes, so it waits until they matter less than it does.
      double relaxed = search.incumbent.objective();
      if (!isDone() && (!more || objective() - relaxed <= relaxed - bound)) {
        more |= split(left / 4);
        more = more || (!isDone() && split(left - search.work()));
      }
      left -= search.work() + (long) SPAN_WORK * network.spans.size();
      int rounds = left > 0 ? MOST_ROUNDS : hasSettings() ? ROUNDS_WITH_SETTINGS : ROUNDS_WITHOUT;
      if (isDone() || !more || round >= rounds) {
        return;
      }
      probed = probes.network();
      search = new BranchAndBound(probed);
    }
  }

  private boolean split(long work) {
    if (hasSettings()) {
      search.incumbent.offer(incumbent.candidates(), true);
    }
    goOn(gap == ANY ? ANY : gap / 2, Math.max(0, work));
    return learn();
  }

  private void goOn(double within, long work) {
    if (within == ANY) {
      search.decide(work);
    } else {
      search.close(within, work);
    }
  }

  /** Takes the search's bound and settings, and returns whether these call for more probes. */
  private boolean learn() {
    bound = Math.max(bound, search.lowerBound());
    if (!search.incumbent.exists()) {
      return false;
    }
    Candidate[] settings = search.incumbent.candidates();
    incumbent.offer(settings, false);
    incumbent.offer(settings, true);
    if (!isDone() && IntStream.range(0, network.size).anyMatch(r -> canFit(r, settings[r]))) {
      fitPlugs(settings);
    }
    return probes.addShortfalls(settings);
  }

  // Raising a dial wastes a whole step, or fails at its end, where a hair more plug would do.
  private void fitPlugs(Candidate[] from) {
    var own = new Probes(network);
    Candidate[] settings = from.clone();
    for (int fitting = 0; fitting < FITTINGS && own.addShortfalls(settings); fitting++) {
      Network fitted = own.addTightest(settings).network();
      RelayBound[] bounds = RelayBound.unknown(fitted);
      for (int r = 0; r < bounds.length; r++) {
        double most = canFit(r, from[r]) ? Double.POSITIVE_INFINITY : from[r].plug();
        Domain domain = bounds[r].domain.only(from[r].curve()).within(from[r].plug(), most);
        bounds[r] = bounds[r].narrowed(domain);
      }
      if (Propagation.committing(fitted, (r, choice) -> choice).run(bounds)
          != Propagation.ALL_MET) {
        return;
      }
      Arrays.setAll(settings, r -> Objects.requireNonNull(bounds[r].best));
      incumbent.offer(settings, false);
    }
  }

  private boolean canFit(int relay, Candidate setting) {
    SettingRange dials = network.dials[relay];
    return network.plugs[relay].isContinuous()
        && (!dials.isContinuous() || setting.dial() == dials.max());
  }

  private boolean isDone() {
    return isInfeasible() || (hasSettings() && bound >= objective() * (1 - gap));
  }
}
