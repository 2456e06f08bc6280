package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.SettingRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A case as flat arrays that nothing changes. Relay r's duties are numbered from {@code first[r]}:
 * its faults as primary, then from {@code firstPair[r]} the pairs in which it is the backup.
 */
final class Network implements Serializable {
  final RelayCase relayCase;
  final Rules rules;
  final Relay[] relays;
  final int size;
  final int[] first;
  final int[] firstPair;

  // Copies from the relays, with equal ranges shared, so that a large case stays in the cache.
  final SettingRange[] dials;
  final SettingRange[] plugs;
  final int[] choices;
  final double[] ctRatio;

  /** The plug settings that the range, the load and every duty's pickup allow. May be empty. */
  final double[] lowPlug;

  final double[] highPlug;

  // By duty.
  final int[] owner;
  final double[] current;
  final double[] weight;
  final double[] cti;

  /** The primary's duty at the same fault. */
  final int[] primary;

  /**
   * The pairs, sorted by the duty that they wait for. Duty d's start at {@code firstWaiting[d]}.
   */
  final int[] waiting;

  final int[] firstWaiting;

  /** The relays, primaries before their backups as far as loops allow. */
  final int[] order;

  private final int mostDuties;

  // By choice of curve: each relay's curve, each duty's current^p, each relay's max_multiple^p.
  private final Curve[][] curves;
  private final double[][] currentPower;
  private final double[][] flatPower;

  Network(RelayCase relayCase) {
    this.relayCase = relayCase;
    rules = relayCase.rules();
    relays = relayCase.relays().toArray(Relay[]::new);
    size = relays.length;
    dials = shared(Relay::dial);
    plugs = shared(Relay::plug);
    choices = Arrays.stream(relays).mapToInt(relay -> relay.curves().size()).toArray();
    ctRatio = Arrays.stream(relays).mapToDouble(Relay::ctRatio).toArray();
    List<Duty> duties = duties(relayCase);
    first = new int[size + 1];
    firstPair = new int[size];
    owner = duties.stream().mapToInt(Duty::relay).toArray();
    current = duties.stream().mapToDouble(Duty::current).toArray();
    weight = duties.stream().mapToDouble(duty -> duty.fault().weight()).toArray();
    cti = new double[duties.size()];
    primary = new int[duties.size()];
    index(duties);
    mostDuties = IntStream.range(0, size).map(r -> first[r + 1] - first[r]).max().orElse(0);
    lowPlug = Arrays.stream(relays).mapToDouble(r -> Physics.lowestPlug(r, rules)).toArray();
    highPlug = Arrays.stream(relays).mapToDouble(relay -> relay.plug().max()).toArray();
    for (Duty duty : duties) {
      Relay relay = relays[duty.relay()];
      double most = relay.plug().floor(Physics.plugFor(relay, duty.current(), duty.multiple()));
      highPlug[duty.relay()] = Math.min(highPlug[duty.relay()], most);
    }
    firstWaiting = new int[owner.length + 1];
    waiting = waiting();
    order = order();
    int mostChoices = Arrays.stream(choices).max().orElse(1);
    curves = new Curve[mostChoices][size];
    currentPower = new double[mostChoices][duties.size()];
    flatPower = new double[mostChoices][size];
    raisePowers();
  }

  /** The duties that count, in the order in which a network numbers them. */
  static List<Duty> duties(RelayCase relayCase) {
    return Duty.of(relayCase).stream()
        .filter(duty -> !duty.isLeftOut())
        .sorted(Comparator.comparingInt(duty -> 2 * duty.relay() + (duty.isPrimary() ? 0 : 1)))
        .toList();
  }

  int dutyCount() {
    return owner.length;
  }

  int pairCount() {
    return owner.length - relayCase.faults().size();
  }

  /** The most duties that one relay has. */
  int mostDuties() {
    return mostDuties;
  }

  /** The most curves that one relay offers. */
  int mostChoices() {
    return curves.length;
  }

  /** Where the pairs that wait for a relay start in {@link #waiting}, and the last one's end. */
  int waitingFrom(int relay) {
    return firstWaiting[first[relay]];
  }

  boolean hasPlug(int relay) {
    return lowPlug[relay] <= highPlug[relay];
  }

  Curve curve(int relay, int choice) {
    return curves[choice][relay];
  }

  double currentPower(int choice, int duty) {
    return currentPower[choice][duty];
  }

  /** The time at TDS 1 that no current, however high, goes below. */
  double flatSecondsPerDial(int relay, int choice) {
    return curve(relay, choice).secondsPerDialAtPower(flatPower[choice][relay]);
  }

  /** The slope of a duty's seconds per dial against ln(pickup^p), given those seconds. */
  double growth(int relay, int choice, double perDial) {
    if (perDial <= flatSecondsPerDial(relay, choice)) {
      return 0;
    }
    Curve curve = curve(relay, choice);
    double inverse = perDial - curve.b();
    return inverse * (1 + inverse / curve.a());
  }

  /** The time of each of a relay's duties. */
  double[] seconds(int relay, Candidate candidate) {
    double[] seconds = new double[first[relay + 1] - first[relay]];
    seconds(relay, candidate, seconds, 0);
    return seconds;
  }

  /** Writes the time of each of a relay's duties, from {@code into[offset]} on. */
  void seconds(int relay, Candidate candidate, double[] into, int offset) {
    secondsPerDial(relay, candidate.curve(), candidate.plug(), into, offset);
    for (int d = first[relay], at = offset; d < first[relay + 1]; d++, at++) {
      into[at] *= candidate.dial();
    }
  }

  /**
   * Writes the time at TDS 1 of each of a relay's duties, from {@code into[offset]} on. The plug
   * must be one at which it picks up for all of them.
   *
   * @return {@link Physics#pickupFactor}
   */
  double secondsPerDial(int relay, int choice, double plug, double[] into, int offset) {
    Curve curve = curve(relay, choice);
    double factor = Physics.pickupFactor(curve, plug * ctRatio[relay]);
    double flat = flatPower[choice][relay];
    double[] powers = currentPower[choice];
    for (int d = first[relay], at = offset; d < first[relay + 1]; d++, at++) {
      double power = powers[d] * factor;
      into[at] = curve.secondsPerDialAtPower(power < flat ? power : flat);
    }
    return factor;
  }

  private SettingRange[] shared(Function<Relay, SettingRange> setting) {
    Map<SettingRange, SettingRange> seen = new HashMap<>();
    return Arrays.stream(relays)
        .map(relay -> seen.computeIfAbsent(setting.apply(relay), range -> range))
        .toArray(SettingRange[]::new);
  }

  private void index(List<Duty> duties) {
    int[] dutyOfFault = new int[relayCase.faults().size()];
    for (int d = 0; d < owner.length; d++) {
      first[owner[d] + 1]++;
      if (duties.get(d).isPrimary()) {
        firstPair[owner[d]]++;
        dutyOfFault[duties.get(d).faultIndex()] = d;
      }
    }
    for (int r = 0; r < size; r++) {
      first[r + 1] += first[r];
      firstPair[r] += first[r];
    }
    for (int d = 0; d < owner.length; d++) {
      Backup backup = duties.get(d).backup();
      cti[d] = backup == null ? 0 : rules.ctiOf(backup);
      primary[d] = dutyOfFault[duties.get(d).faultIndex()];
    }
  }

  private int[] waiting() {
    int[] pairs = IntStream.range(0, owner.length).filter(d -> primary[d] != d).toArray();
    for (int pair : pairs) {
      firstWaiting[primary[pair]]++;
    }
    for (int d = 0; d < owner.length; d++) {
      firstWaiting[d + 1] += firstWaiting[d];
    }
    int[] sorted = new int[pairs.length];
    for (int pair : pairs) {
      sorted[--firstWaiting[primary[pair]]] = pair;
    }
    return sorted;
  }

  // Reverse postorder of a depth-first search, on a stack of its own because chains can be long.
  private int[] order() {
    int[] sorted = new int[size];
    int[] stack = new int[size];
    int[] followed = new int[size];
    boolean[] seen = new boolean[size];
    int free = size;
    for (int root = 0; root < size; root++) {
      int depth = seen[root] ? 0 : 1;
      stack[0] = root;
      seen[root] = true;
      while (depth > 0) {
        int relay = stack[depth - 1];
        if (waitingFrom(relay) + followed[relay] == waitingFrom(relay + 1)) {
          sorted[--free] = stack[--depth];
          continue;
        }
        int backup = owner[waiting[waitingFrom(relay) + followed[relay]++]];
        if (!seen[backup]) {
          seen[backup] = true;
          stack[depth++] = backup;
        }
      }
    }
    return sorted;
  }

  private void raisePowers() {
    for (int r = 0; r < size; r++) {
      for (int choice = 0; choice < choices[r]; choice++) {
        curves[choice][r] = relays[r].curves().get(choice);
        double p = curve(r, choice).p();
        flatPower[choice][r] = Math.pow(rules.maxMultiple(), p);
        for (int d = first[r]; d < first[r + 1]; d++) {
          currentPower[choice][d] = Math.pow(current[d], p);
        }
      }
    }
  }
}
