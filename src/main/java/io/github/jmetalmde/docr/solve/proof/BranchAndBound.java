package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Splits domains, lowest bound first, until the bound meets the best settings or work runs out. */
final class BranchAndBound {
  /** The relative gap at which a node is not worth splitting. */
  static final double TARGET_GAP = 1e-9;

  /** About how much memory the open nodes may hold. */
  private static final long MOST_BYTES = 200_000_000;

  private static final int BYTES_PER_BOUND = 240;

  /** The work of repairing and comparing a node's settings, for each duty. */
  static final int NODE_WORK = 30;

  private static final class Node {
    final RelayBound[] bounds;
    final double bound;
    final long number;
    final long bytes;
    final boolean priced;

    Node(RelayBound[] bounds, double bound, long number, long bytes, boolean priced) {
      this.bounds = bounds;
      this.bound = bound;
      this.number = number;
      this.bytes = bytes;
      this.priced = priced;
    }
  }

  final Incumbent incumbent;

  private final Network network;
  private final Propagation bounding;
  private final Propagation committing;
  private final boolean plugsFillSteps;
  private final boolean usesPrices;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> node.bound).thenComparingLong(n -> -n.number));

  /** The least bound of the nodes that were put aside without being proved infeasible. */
  private double setAside = Double.POSITIVE_INFINITY;

  /** Made when first needed, as most cases close without it. */
  private @Nullable PricedBound pricing;

  private List<Domain> firstDeadEnd = List.of();
  private long nodes;
  private long bytes;

  /** The work of the pricings that did not halve their node's gap. */
  private long pricedInVain;

  /** Bounds the whole case and looks for settings, without splitting. */
  BranchAndBound(Network network) {
    this(network, PricedBound.suits(network));
  }

  BranchAndBound(Network network, boolean usesPrices) {
    this.network = network;
    incumbent = new Incumbent(network);
    bounding = Propagation.bounding(network);
    committing = Propagation.committing(network, (relay, choice) -> choice);
    plugsFillSteps =
        Arrays.stream(network.relays)
            .anyMatch(relay -> relay.plug().isContinuous() && !relay.dial().isContinuous());
    this.usesPrices = usesPrices;
    RelayBound[] bounds = RelayBound.unknown(network);
    admit(bounds, bounding.run(bounds), 0, 0, false);
  }

  /** Goes on until the relative gap is {@code gap} or less, or {@code allowed} work is done. */
  void close(double gap, long allowed) {
    long limit = work() + allowed;
    branchUntil(gap, work() + allowed / 4);
    if (isOpen(gap)) {
      dive(open.element().bounds, limit);
      branchUntil(gap, limit);
    }
  }

  /** Goes on until there are any settings, or none can exist, or the work is done. */
  void decide(long allowed) {
    long limit = work() + allowed;
    if (!open.isEmpty() && !incumbent.exists()) {
      dive(open.element().bounds, work() + allowed / 2);
    }
    while (canGoOn(limit) && !incumbent.exists()) {
      branch();
    }
  }

  /** No feasible settings have a lower objective. Infinite if there are none. */
  double lowerBound() {
    return Math.min(Math.min(lowestOpen(), setAside), incumbent.objective());
  }

  boolean isInfeasible() {
    return lowerBound() == Double.POSITIVE_INFINITY;
  }

  /** The first domains that left some relay without a setting. */
  List<Domain> firstDeadEnd() {
    return firstDeadEnd;
  }

  long nodes() {
    return nodes;
  }

  long work() {
    long priced = pricing == null ? 0 : pricing.work();
    return bounding.search.work
        + committing.search.work
        + priced
        + nodes * NODE_WORK * network.dutyCount();
  }

  private boolean canGoOn(long limit) {
    return !open.isEmpty() && work() < limit && bytes < MOST_BYTES;
  }

  private double lowestOpen() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound;
  }

  private boolean isGoodEnough(double bound) {
    return bound >= incumbent.objective() * (1 - TARGET_GAP);
  }

  private boolean isOpen(double gap) {
    return lowestOpen() < incumbent.objective() * (1 - gap);
  }

  private void branchUntil(double gap, long limit) {
    while (canGoOn(limit) && isOpen(gap)) {
      if (isWorthPricing(open.element())) {
        price(gap);
      } else {
        branch();
      }
    }
  }

  /**
   * Looks for good settings by keeping only the better part of each split. In a large network the
   * lowest bound is always near the root, so branching alone would never get deep enough.
   */
  private void dive(RelayBound[] from, long limit) {
    RelayBound[] bounds = from;
    RelayBound[] before;
    do {
      before = bounds;
      for (DomainSplit.Conflict conflict : DomainSplit.conflicts(network, bounds)) {
        Optional<DomainSplit> split =
            work() < limit
                ? DomainSplit.of(network, bounding, bounds, conflict.duty())
                : Optional.empty();
        bounds = split.isPresent() ? betterPart(bounds, split.get()) : bounds;
      }
    } while (bounds != before);
    if (bounds != from) {
      commit(bounds);
    }
  }

  /** The bounds of the part with the lower total, or {@code bounds} if neither has settings. */
  private RelayBound[] betterPart(RelayBound[] bounds, DomainSplit split) {
    RelayBound[] better = bounds;
    double lowest = Double.POSITIVE_INFINITY;
    for (Domain part : split.parts()) {
      RelayBound[] narrowed = bounds.clone();
      narrowed[split.relay()] = bounds[split.relay()].narrowed(part);
      if (bounding.run(narrowed, split.relay()) == Propagation.ALL_MET) {
        double total = RelayBound.total(narrowed);
        better = total < lowest ? narrowed : better;
        lowest = Math.min(lowest, total);
      }
    }
    return better;
  }

  private Node takeLowest() {
    Node node = open.remove();
    bytes -= node.bytes;
    return node;
  }

  // Prices miss some limits, such as a max_time that binds. Splitting must still get its turn.
  private boolean isWorthPricing(Node node) {
    return usesPrices && !node.priced && incumbent.exists() && 4 * pricedInVain <= work();
  }

  private void price(double gap) {
    Node node = takeLowest();
    if (pricing == null) {
      pricing = new PricedBound(network, incumbent);
    }
    long before = work();
    PricedBound.Result result = pricing.tighten(node.bounds, node.bound, gap);
    if (result.bound() < (node.bound + incumbent.objective()) / 2) {
      pricedInVain += work() - before;
    }
    if (result.bound() >= incumbent.objective() * (1 - gap)) {
      setAside = Math.min(setAside, result.bound());
    } else {
      RelayBound[] bounds = result.relays().toArray(RelayBound[]::new);
      admit(bounds, bounding.run(bounds), bounds.length, result.bound(), true);
    }
  }

  private void branch() {
    Node node = takeLowest();
    Optional<DomainSplit> chosen = DomainSplit.choose(network, bounding, node.bounds);
    if (chosen.isEmpty()) {
      commit(node.bounds);
      setAside = Math.min(setAside, node.bound);
      return;
    }
    int relay = chosen.get().relay();
    for (Domain part : chosen.get().parts()) {
      RelayBound[] bounds = node.bounds.clone();
      bounds[relay] = bounds[relay].narrowed(part);
      int failed = bounding.run(bounds, relay);
      int changed = 0;
      for (int r = 0; r < bounds.length; r++) {
        changed += bounds[r] == node.bounds[r] ? 0 : 1;
      }
      admit(bounds, failed, changed, node.bound, false);
    }
  }

  private void admit(RelayBound[] bounds, int failed, int changed, double known, boolean priced) {
    nodes++;
    if (failed != Propagation.ALL_MET) {
      if (firstDeadEnd.isEmpty()) {
        firstDeadEnd = Arrays.stream(bounds).map(bound -> bound.domain).toList();
      }
      return;
    }
    double bound = Math.max(known, RelayBound.total(bounds));
    if (!isGoodEnough(bound)) {
      incumbent.offer(bounds, true);
    }
    // Raising dials alone wastes a whole step where a hair more plug would have done.
    if (!isGoodEnough(bound) && (plugsFillSteps || Long.bitCount(nodes) == 1)) {
      commit(bounds);
    }
    if (isGoodEnough(bound)) {
      setAside = Math.min(setAside, bound);
    } else {
      long size = 4L * bounds.length + (1L + changed) * BYTES_PER_BOUND;
      open.add(new Node(bounds, bound, nodes, size, priced));
      bytes += size;
    }
  }

  private void commit(RelayBound[] from) {
    RelayBound[] bounds = from.clone();
    if (committing.run(bounds) == Propagation.ALL_MET) {
      incumbent.offer(bounds, false);
      incumbent.offer(bounds, true);
    }
  }
}
