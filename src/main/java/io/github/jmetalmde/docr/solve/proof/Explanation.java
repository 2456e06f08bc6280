package io.github.jmetalmde.docr.solve.proof;

import static io.github.jmetalmde.docr.model.Decimals.brief;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.solve.proof.BoundHistory.Step;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.docr.solve.timing.Physics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells, in an engineer's words, how one relay's delay leads to another that has no setting. */
final class Explanation {
  private static final int NONE = -1;
  private static final String EVERY_CHOICE =
      "No one choice of curves and plugs suits all faults at once. Every choice was ruled out, and"
          + " this is how the first of them fails.";

  private final Network network;
  private final Rules rules;
  private final List<Duty> duties;
  private final List<Domain> domains;
  private final boolean afterSplit;
  private final BoundHistory history;
  private final RelaySearch search;

  /** {@code domains} must leave some relay without a setting. */
  Explanation(Network network, List<Domain> domains, boolean afterSplit) {
    this.network = network;
    this.domains = domains;
    this.afterSplit = afterSplit;
    rules = network.rules;
    duties = network.duties();
    history = new BoundHistory(network.size);
    search = RelaySearch.withinLimits(network, network.weight, Propagation.LENIENCE, false);
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    RelayBound[] bounds = RelayBound.unknown(network);
    for (int r = 0; r < network.size; r++) {
      if (!network.hasPlug(r)) {
        sentences.add(noPlug(r));
      } else if (!canWait(r, List.of(), 0)) {
        sentences.add(limit(r, List.of()));
      } else {
        double[] least = Arrays.copyOf(search.least, bounds[r].least.length);
        bounds[r] = new RelayBound(domains.get(r), least, 0);
        history.add(r, bounds[r], false);
      }
    }
    int failed =
        sentences.isEmpty()
            ? Propagation.bounding(network).recording(history).run(bounds)
            : Propagation.ALL_MET;
    if (failed != Propagation.ALL_MET) {
      List<Integer> culprits = culprits(failed);
      culprits.forEach(pair -> sentences.addAll(lead(pair)));
      sentences.add(limit(failed, culprits));
    }
    if (afterSplit) {
      sentences.add(0, EVERY_CHOICE);
    }
    return sentences;
  }

  /** Searches a relay as if it had only these pairs, with their primaries as before a moment. */
  private boolean canWait(int relay, List<Integer> pairs, int moment) {
    setNeeds(search, relay, pairs, moment);
    return search.run(relay, domains.get(relay), 0);
  }

  private void setNeeds(RelaySearch into, int relay, List<Integer> pairs, int moment) {
    int first = network.first[relay];
    double scale = 1 - Propagation.LENIENCE;
    Arrays.fill(into.need, 0);
    for (int d = first; d < network.first[relay + 1]; d++) {
      into.need[d - first] = network.waits(d) ? 0 : network.ownNeed(d) * scale;
    }
    pairs.forEach(pair -> into.need[pair - first] = waitingTime(pair, moment) * scale);
  }

  /** Pairs that leave a relay no setting, none of which can be spared. */
  private List<Integer> culprits(int relay) {
    List<Integer> culprits = pairs(relay);
    for (Integer pair : pairs(relay)) {
      culprits.remove(pair);
      if (canWait(relay, culprits, history.now())) {
        culprits.add(pair);
      }
    }
    return culprits;
  }

  /** The sentences that lead up to a pair: from a relay that waits for none, or round a loop. */
  private List<String> lead(int last) {
    List<String> backwards = new ArrayList<>();
    Set<Integer> told = new HashSet<>();
    int moment = history.now();
    for (int pair = last; pair != NONE && told.add(pair); ) {
      int duty = network.primary[pair];
      Step step = origin(duty, moment);
      double seconds = step.bound().least[place(duty)];
      backwards.add(link(pair, seconds));
      moment = step.moment();
      pair = moment < network.size ? NONE : cause(duty, moment);
      String needs = "%s needs at least %s".formatted(name(duty), clearing(duty, seconds));
      if (pair == NONE) {
        backwards.add("Even at its fastest allowed setting, relay " + needs + ".");
      } else if (told.contains(pair)) {
        backwards.add(
            "These relays back each other up in a loop, and each round of it adds delay. After"
                + " going round, relay %s.".formatted(needs));
      } else if (step.byLoop()) {
        backwards.add("With that delay going round a loop of backups, relay " + needs + ".");
      } else {
        boolean alone = leastWith(List.of(pair), duty, moment) > seconds * (1 - 1e-9);
        String others = alone ? "" : " and for its other primaries";
        backwards.add("Set to wait that long" + others + ", relay " + needs + ".");
      }
    }
    Collections.reverse(backwards);
    return backwards;
  }

  private String link(int pair, double primarySeconds) {
    return "Relay %s backs up relay %s there and sees %s A, so it must wait %s + %s = %s s."
        .formatted(
            name(pair),
            name(network.primary[pair]),
            brief(network.current[pair]),
            brief(primarySeconds),
            brief(network.cti[pair]),
            brief(primarySeconds + network.cti[pair]));
  }

  /** The pair that on its own delays a primary's duty most. */
  private int cause(int duty, int moment) {
    return pairs(network.owner[duty]).stream()
        .max(Comparator.comparingDouble(pair -> leastWith(List.of(pair), duty, moment)))
        .orElse(NONE);
  }

  private double leastWith(List<Integer> pairs, int duty, int moment) {
    canWait(network.owner[duty], pairs, moment);
    return search.least[place(duty)];
  }

  /** The last sentence: the limit that breaks. */
  private String limit(int r, List<Integer> culprits) {
    Relay relay = network.relays[r];
    double endless = Double.POSITIVE_INFINITY;
    double maxTime = rules.maxTime() * (1 + Propagation.LENIENCE);
    var unhurried = new RelaySearch(network, network.weight, endless, endless, false);
    var asPrimary = new RelaySearch(network, network.weight, maxTime, endless, false);
    setNeeds(unhurried, r, culprits, history.now());
    setNeeds(asPrimary, r, culprits, history.now());
    String how =
        culprits.isEmpty() ? "Even at its fastest allowed setting" : "Set to wait that long";
    how += relay.rideThrough() == null ? "" : ", with its ride-through";
    if (asPrimary.run(r, domains.get(r), 0)) {
      int pair = weakest(pairs(r).stream().filter(network::isLimited));
      return "%s, relay %s backs up relay %s for %s, at %s A, later than the max_backup_time of %s s%s."
          .formatted(
              how,
              relay.name(),
              name(network.primary[pair]),
              fault(pair),
              brief(network.current[pair]),
              brief(rules.maxBackupTime()),
              maxTime < endless ? ", or breaks max_time" : "");
    }
    if (unhurried.run(r, domains.get(r), 0)) {
      int weakest = weakestFault(r);
      return "%s, relay %s needs at least %s, but max_time is %s s."
          .formatted(
              how,
              relay.name(),
              clearing(weakest, unhurried.least[place(weakest)]),
              brief(rules.maxTime()));
    }
    for (int duty = network.first[r]; duty < network.first[r + 1]; duty++) {
      if (slowest(duty) < unhurried.need[place(duty)]) {
        return tooFast(relay, duty);
      }
    }
    return "Relay " + relay.name() + " has no one curve that is slow enough for all its duties.";
  }

  private String tooFast(Relay relay, int duty) {
    String task =
        switch (duties.get(duty).role()) {
          case PRIMARY ->
              "take the min_time of " + brief(rules.minTime()) + " s for " + fault(duty);
          case RIDE_THROUGH -> "ride through " + brief(network.ownNeed(duty)) + " s";
          case BACKUP, LEFT_OUT -> "wait that long";
        };
    String element = "slowest allowed setting, with TDS " + brief(relay.dial().max()) + ",";
    if (slowest(duty) == relay.elements().highSetSeconds(network.current[duty])) {
      element = "high-set";
    } else if (relay.isFixed()) {
      element = "fixed curve";
    }
    return "Relay %s cannot %s: at %s A its %s gives %s s."
        .formatted(relay.name(), task, brief(network.current[duty]), element, brief(slowest(duty)));
  }

  private String noPlug(int r) {
    Relay relay = network.relays[r];
    double lowest = network.lowPlug[r];
    if (lowest == Double.POSITIVE_INFINITY) {
      boolean highSet = Physics.highSetUnderLoad(relay, relay.elements(), rules) > 0;
      return "Relay %s carries %s A of load, so it needs a pickup of %s A, but its %s is %s A."
          .formatted(
              relay.name(),
              brief(relay.loadCurrent()),
              brief(rules.loadMargin() * relay.loadCurrent()),
              highSet ? "high-set" : "highest",
              brief(
                  highSet ? relay.elements().highSetCurrent() : relay.pickup(relay.plug().max())));
    }
    int weakest = weakestFault(r);
    return "Relay %s must pick up for %s, where it sees %s A, but its lowest pickup%s is %s A%s."
        .formatted(
            relay.name(),
            fault(weakest),
            brief(network.current[weakest]),
            lowest > relay.plug().min() ? " that clears its load" : "",
            brief(relay.pickup(lowest)),
            rules.minMultiple() > 1
                ? ", and min_multiple asks for " + brief(rules.minMultiple()) + " times pickup"
                : "");
  }

  private double slowest(int duty) {
    int relay = network.owner[duty];
    Domain domain = domains.get(relay);
    double dial = network.relays[relay].dial().max();
    return IntStream.range(0, domain.curves())
        .filter(domain::allows)
        .mapToObj(curve -> network.seconds(relay, new Candidate(curve, domain.high(curve), dial)))
        .mapToDouble(seconds -> seconds[place(duty)])
        .max()
        .orElse(0);
  }

  private int weakestFault(int relay) {
    return weakest(IntStream.range(network.first[relay], network.firstPair[relay]).boxed());
  }

  private int weakest(Stream<Integer> among) {
    return among.min(Comparator.comparingDouble(duty -> network.current[duty])).orElseThrow();
  }

  private List<Integer> pairs(int relay) {
    return IntStream.range(network.firstPair[relay], network.endOfPairs(relay))
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private double waitingTime(int pair, int moment) {
    int duty = network.primary[pair];
    return origin(duty, moment).bound().least[place(duty)] + network.cti[pair];
  }

  private Step origin(int duty, int moment) {
    return history.origin(network.owner[duty], place(duty), moment);
  }

  private int place(int duty) {
    return duty - network.first[network.owner[duty]];
  }

  private String clearing(int duty, double seconds) {
    return "%s s to clear %s at %s A"
        .formatted(brief(seconds), fault(duty), brief(network.current[duty]));
  }

  private String name(int duty) {
    return network.relays[network.owner[duty]].name();
  }

  private String fault(int duty) {
    return "fault " + duties.get(duty).fault().label();
  }
}
