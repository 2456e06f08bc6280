package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.repair.SpanDials;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.docr.solve.timing.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The points between the listed faults at which a search holds the CTI. */
final class Probes {
  private final Network network;
  private final List<Fault> faults = new ArrayList<>();

  /** By span: the positions that are held, with both ends. */
  private final List<NavigableSet<Double>> held = new ArrayList<>();

  Probes(Network network) {
    this.network = network;
    network.spans.forEach(span -> held.add(new TreeSet<>(List.of(0.0, 1.0))));
  }

  /** The case with these probes in place of its spans. */
  Network network() {
    return network.spans.isEmpty() ? network : new Network(network.relayCase, faults);
  }

  /** Adds each span's tightest point under {@code settings}, and returns this. */
  Probes addTightest(Candidate[] settings) {
    for (int at = 0; at < held.size(); at++) {
      add(at, sweep(at, settings).worst());
    }
    return this;
  }

  /**
   * Adds the worst point of each span on which {@code settings} miss the CTI. Where a span has been
   * missed before, the worst point moves with the plugs, so the gaps beside it are halved too.
   *
   * @return whether any was new
   */
  boolean addShortfalls(Candidate[] settings) {
    int before = faults.size();
    for (int at = 0; at < held.size(); at++) {
      Sweep sweep = sweep(at, settings);
      double worst = sweep.worst();
      NavigableSet<Double> own = held.get(at);
      if (sweep.leastSpare() < 0 && !own.contains(worst)) {
        if (own.size() > 2) {
          add(at, (own.headSet(worst).last() + worst) / 2);
          add(at, (own.tailSet(worst).first() + worst) / 2);
        }
        add(at, worst);
      }
    }
    return faults.size() > before;
  }

  private void add(int span, double position) {
    if (held.get(span).add(position)) {
      faults.add(network.spans.get(span).probe(position));
    }
  }

  private Sweep sweep(int at, Candidate[] settings) {
    Span span = network.spans.get(at);
    return SpanDials.sweep(network, span, settings[span.primary()], settings[span.backup()]);
  }
}
