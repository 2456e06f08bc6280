package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.timing.Characteristic;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.support.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case as flat arrays that nothing changes. Relay r's duties are numbered from {@code first[r]}:
 * its faults as primary, then from {@code firstPair[r]} the pairs in which it is the backup, and
 * last its ride-through, if it has one.
 */
@Internal
public final class Network implements Serializable {
  public final RelayCase relayCase;
  public final Rules rules;
  public final Relay[] relays;
  public final int size;
  public final int[] first;
  public final int[] firstPair;

  // Copies from the relays, with equal ranges shared, so that a large case stays in the cache.
  public final SettingRange[] dials;
  public final SettingRange[] plugs;
  public final int[] choices;
  public final double[] amperesPerPlug;

  /** The plug settings that the range, the load and every duty's pickup allow. May be empty. */
  public final double[] lowPlug;

  public final double[] highPlug;

  // By duty.
  public final int[] owner;
  public final double[] current;
  public final double[] weight;

  /** The seconds to wait after the primary, or to ride through. */
  public final double[] cti;

  /** The primary's duty at the same fault; the duty itself if it waits for none. */
  public final int[] primary;

  /**
   * The pairs, sorted by the duty that they wait for. Duty d's start at {@code firstWaiting[d]}.
   */
  public final int[] waiting;

  public final int[] firstWaiting;

  /** The relays, primaries before their backups as far as loops allow. */
  public final int[] order;

  /** The spans on which the CTI must hold, in the order of their primaries. */
  public final List<Span> spans;

  private final List<Fault> probes;
  private final @Nullable Devices devices;

  /** The pairs that have no greatest time, because they are at probes. */
  private final BitSet probePairs = new BitSet();

  private final int mostDuties;

  // By choice of curve: each relay's curve, each duty's current^p, each relay's max_multiple^p.
  private final Curve[][] curves;
  private final double[][] currentPower;
  private final double[][] flatPower;

  /** The case with all its limits. */
  public Network(RelayCase relayCase) {
    this(relayCase, List.of(), relayCase.rules().wholeRange());
  }

  /** The case with its CTI held at the listed faults and at {@code probes}, and nowhere else. */
  public Network(RelayCase relayCase, List<Fault> probes) {
    this(relayCase, probes, false);
  }

  private Network(RelayCase relayCase, List<Fault> probes, boolean wholeRange) {
    this.probes = List.copyOf(probes);
    this.relayCase = relayCase;
    rules = relayCase.rules();
    relays = relayCase.relays().toArray(Relay[]::new);
    size = relays.length;
    dials = shared(Relay::dial);
    plugs = shared(Relay::plug);
    choices = Arrays.stream(relays).mapToInt(relay -> relay.curves().size()).toArray();
    amperesPerPlug = Arrays.stream(relays).mapToDouble(relay -> relay.pickup(1)).toArray();
    List<Duty> duties = duties(relayCase, probes);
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
    narrowPlugs(duties);
    firstWaiting = new int[owner.length + 1];
    waiting = waiting();
    order = RelayOrder.of(this);
    int mostChoices = Arrays.stream(choices).max().orElse(1);
    curves = new Curve[mostChoices][size];
    currentPower = new double[mostChoices][duties.size()];
    flatPower = new double[mostChoices][size];
    raisePowers();
    devices = Devices.of(this, duties);
    spans = wholeRange ? spans() : List.of();
  }

  /** The duties that count, in the order in which this network numbers them. */
  public List<Duty> duties() {
    return duties(relayCase, probes);
  }

  private static List<Duty> duties(RelayCase relayCase, List<Fault> probes) {
    return Stream.concat(Duty.of(relayCase, probes).stream(), Duty.rideThroughs(relayCase).stream())
        .filter(duty -> !duty.isLeftOut())
        .sorted(Comparator.comparingInt(duty -> 2 * duty.relay() + (duty.isPrimary() ? 0 : 1)))
        .toList();
  }

  public int dutyCount() {
    return owner.length;
  }

  /** Where a relay's pairs end. */
  public int endOfPairs(int relay) {
    int end = first[relay + 1];
    return end > firstPair[relay] && !waits(end - 1) ? end - 1 : end;
  }

  /** Whether a duty is a pair. */
  public boolean waits(int duty) {
    return primary[duty] != duty;
  }

  /** The least time of a duty that is not a pair. */
  public double ownNeed(int duty) {
    return duty < firstPair[owner[duty]] ? rules.minTime() : cti[duty];
  }

  /** A duty's greatest time, or +∞. */
  public double mostSeconds(int duty) {
    if (waits(duty)) {
      return probePairs.get(duty) ? Double.POSITIVE_INFINITY : rules.maxBackupTime();
    }
    return duty < firstPair[owner[duty]] ? rules.maxTime() : Double.POSITIVE_INFINITY;
  }

  public boolean isLimited(int duty) {
    return mostSeconds(duty) < Double.POSITIVE_INFINITY;
  }

  /** Whether every time is just a dial times a curve that picks up. */
  public boolean isPlain() {
    return devices == null;
  }

  /** The time of a duty whose dial and curve give {@code onCurve} seconds; see {@link Devices}. */
  public double time(int duty, double onCurve) {
    Devices own = devices;
    return own == null ? onCurve : Math.min(onCurve + own.delay[duty], own.cap[duty]);
  }

  public double delay(int duty) {
    return devices == null ? 0 : devices.delay[duty];
  }

  /** The time that no setting lets a duty exceed, or +∞. */
  public double cap(int duty) {
    return devices == null ? Double.POSITIVE_INFINITY : devices.cap[duty];
  }

  public Setting setting(int relay, Candidate chosen) {
    return new Setting(chosen.dial(), chosen.plug(), relays[relay].curves().get(chosen.curve()));
  }

  public Characteristic device(int relay, Candidate chosen) {
    return new Characteristic(relays[relay], setting(relay, chosen), rules);
  }

  /** The most duties that one relay has. */
  public int mostDuties() {
    return mostDuties;
  }

  /** The most curves that one relay offers. */
  public int mostChoices() {
    return curves.length;
  }

  /** Where the pairs that wait for a relay start in {@link #waiting}, and the last one's end. */
  public int waitingFrom(int relay) {
    return firstWaiting[first[relay]];
  }

  public boolean hasPlug(int relay) {
    return lowPlug[relay] <= highPlug[relay];
  }

  public Curve curve(int relay, int choice) {
    return curves[choice][relay];
  }

  public double currentPower(int choice, int duty) {
    return currentPower[choice][duty];
  }

  /** The time at TDS 1 that no current, however high, goes below. */
  public double flatSecondsPerDial(int relay, int choice) {
    return curve(relay, choice).secondsPerDialAtPower(flatPower[choice][relay]);
  }

  /** The slope of a duty's seconds per dial against ln(pickup^p), given those seconds. */
  public double growth(int relay, int choice, double perDial) {
    if (perDial <= flatSecondsPerDial(relay, choice)) {
      return 0;
    }
    Curve curve = curve(relay, choice);
    double inverse = perDial - curve.b();
    return inverse * (1 + inverse / curve.a());
  }

  /** The time of each of a relay's duties. */
  public double[] seconds(int relay, Candidate candidate) {
    double[] seconds = new double[first[relay + 1] - first[relay]];
    seconds(relay, candidate, seconds, 0);
    return seconds;
  }

  /** Writes the time of each of a relay's duties, from {@code into[offset]} on. */
  public void seconds(int relay, Candidate candidate, double[] into, int offset) {
    secondsPerDial(relay, candidate.curve(), candidate.plug(), into, offset);
    for (int d = first[relay], at = offset; d < first[relay + 1]; d++, at++) {
      into[at] = time(d, into[at] * candidate.dial());
    }
  }

  /**
   * Writes the time at TDS 1 of each of a relay's duties, from {@code into[offset]} on. The plug
   * must be one at which it picks up wherever it has to. Elsewhere the time may be infinite.
   *
   * @return {@link Physics#pickupFactor}
   */
  public double secondsPerDial(int relay, int choice, double plug, double[] into, int offset) {
    Curve curve = curve(relay, choice);
    double factor = Physics.pickupFactor(curve, plug * amperesPerPlug[relay]);
    double flat = flatPower[choice][relay];
    double[] powers = currentPower[choice];
    for (int d = first[relay], at = offset; d < first[relay + 1]; d++, at++) {
      double power = powers[d] * factor;
      into[at] = curve.secondsPerDialAtPower(power < flat ? power : flat);
    }
    for (int d = first[relay], at = offset; devices != null && d < first[relay + 1]; d++, at++) {
      into[at] = plug > devices.stillAbove[d] ? Double.POSITIVE_INFINITY : into[at];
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
    int[] dutyOfFault = new int[relayCase.faults().size() + probes.size()];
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
      Duty duty = duties.get(d);
      Backup backup = duty.backup();
      primary[d] = backup == null ? d : dutyOfFault[duty.faultIndex()];
      if (backup != null) {
        cti[d] = rules.ctiOf(backup);
        probePairs.set(d, duty.faultIndex() >= relayCase.faults().size());
      } else if (!duty.isPrimary()) {
        cti[d] = Objects.requireNonNull(relays[owner[d]].rideThrough()).seconds();
      }
    }
  }

  private void narrowPlugs(List<Duty> duties) {
    for (Duty duty : duties) {
      Relay relay = relays[duty.relay()];
      if (duty.multiple() > 0) {
        double most = relay.plug().floor(Physics.plugFor(relay, duty.current(), duty.multiple()));
        highPlug[duty.relay()] = Math.min(highPlug[duty.relay()], most);
      }
    }
    for (int r = 0; r < size; r++) {
      if (Physics.highSetUnderLoad(relays[r], relays[r].elements(), rules) > 0) {
        lowPlug[r] = Double.POSITIVE_INFINITY;
      }
    }
  }

  // A relay without a plug makes the case infeasible already, and has no times.
  private List<Span> spans() {
    int[] place = new int[size];
    IntStream.range(0, size).forEach(at -> place[order[at]] = at);
    return Span.between(Span.zones(relayCase)).stream()
        .filter(span -> hasPlug(span.primary()) && hasPlug(span.backup()))
        .sorted(Comparator.comparingInt(span -> place[span.primary()]))
        .toList();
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

  private void raisePowers() {
    for (int r = 0; r < size; r++) {
      for (int choice = 0; choice < choices[r]; choice++) {
        boolean fixed = relays[r].isFixed();
        curves[choice][r] = fixed ? Devices.NEVER : relays[r].curves().get(choice);
        double p = curve(r, choice).p();
        flatPower[choice][r] = Math.pow(rules.maxMultiple(), p);
        for (int d = first[r]; d < first[r + 1]; d++) {
          currentPower[choice][d] = fixed ? Double.POSITIVE_INFINITY : Math.pow(current[d], p);
        }
      }
    }
  }
}
