package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.model.TimePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The model once more, from its definition and with none of the solver's code. */
final class BruteForce {
  private static final double SLACK = 1e-10;

  /** One relay's setting: its time at each fault (NaN where it has no part), and its cost. */
  private record Option(
      int number, Setting setting, double[] asPrimary, double[] asBackup, double cost) {}

  private record Pair(int fault, int primary, int backup, double current, double cti) {}

  private final RelayCase relayCase;
  private final Rules rules;
  private final DenseSweep dense;
  private final Map<List<Integer>, Boolean> swept = new HashMap<>();
  private int optionCount;
  private final List<Pair> pairs = new ArrayList<>();

  BruteForce(RelayCase relayCase) {
    this.relayCase = relayCase;
    rules = relayCase.rules();
    dense = new DenseSweep(relayCase);
    List<String> names = relayCase.relays().stream().map(Relay::name).toList();
    for (int f = 0; f < relayCase.faults().size(); f++) {
      Fault fault = relayCase.faults().get(f);
      for (Backup backup : fault.backups()) {
        int r = names.indexOf(backup.relay());
        Relay relay = relayCase.relays().get(r);
        if (sees(relay, backup.current() / lowestPickup(relay), 1)
            || backup.current() >= relay.elements().highSetCurrent()) {
          int primary = names.indexOf(fault.primary());
          pairs.add(new Pair(f, primary, r, backup.current(), rules.ctiOf(backup)));
        }
      }
    }
  }

  /** The least objective of all combinations of discrete settings; infinite if none is feasible. */
  double optimum() {
    List<List<Option>> options = new ArrayList<>();
    for (int r = 0; r < relayCase.relays().size(); r++) {
      Relay relay = relayCase.relays().get(r);
      options.add(new ArrayList<>());
      for (Curve curve : relay.curves()) {
        for (double plug : values(relay.plug())) {
          for (double dial : values(relay.dial())) {
            options.get(r).add(option(r, new Setting(dial, plug, curve)));
          }
        }
      }
      options.get(r).sort(Comparator.comparingDouble(Option::cost));
    }
    return best(options, new Option[options.size()], 0, 0, Double.POSITIVE_INFINITY);
  }

  /** The objective of some settings; infinite if they break a limit. */
  double objective(List<Setting> settings) {
    List<List<Option>> options = new ArrayList<>();
    settings.forEach(setting -> options.add(List.of(option(options.size(), setting))));
    return best(options, new Option[options.size()], 0, 0, Double.POSITIVE_INFINITY);
  }

  private double best(List<List<Option>> options, Option[] chosen, int r, double sum, double best) {
    if (r == chosen.length) {
      return sum;
    }
    double least = best;
    double rest = cheapest(options, r + 1);
    for (Option option : options.get(r)) {
      chosen[r] = option;
      if (!(sum + option.cost() + rest < least)) {
        break;
      }
      if (coordinates(chosen, r)) {
        least = best(options, chosen, r + 1, sum + option.cost(), least);
      }
    }
    return least;
  }

  private static double cheapest(List<List<Option>> options, int from) {
    return from == options.size()
        ? 0
        : options.get(from).get(0).cost() + cheapest(options, from + 1);
  }

  private boolean coordinates(Option[] chosen, int newest) {
    for (int p = 0; p < pairs.size(); p++) {
      Pair pair = pairs.get(p);
      if (Math.max(pair.primary(), pair.backup()) == newest) {
        double primary = chosen[pair.primary()].asPrimary()[pair.fault()];
        if (chosen[pair.backup()].asBackup()[p] - primary < pair.cti() - SLACK) {
          return false;
        }
      }
    }
    for (int at = 0; rules.wholeRange() && at < dense.between.size(); at++) {
      DenseSweep.Leg leg = dense.between.get(at);
      if (Math.max(leg.primary(), leg.backup()) == newest) {
        Option primary = chosen[leg.primary()];
        Option backup = chosen[leg.backup()];
        if (!swept.computeIfAbsent(
            List.of(at, primary.number(), backup.number()),
            key -> dense.holds(leg, primary.setting(), backup.setting()))) {
          return false;
        }
      }
    }
    return true;
  }

  private Option option(int r, Setting setting) {
    Relay relay = relayCase.relays().get(r);
    double pickup = setting.plug() * amperesPerPlug(relay);
    double lowest = Math.min(pickup, relay.elements().highSetCurrent());
    boolean allowed = lowest >= rules.loadMargin() * relay.loadCurrent() - SLACK;
    TimePoint inrush = relay.rideThrough();
    allowed &=
        inrush == null || dense.seconds(r, setting, inrush.current()) >= inrush.seconds() - SLACK;
    double cost = 0;
    List<Double> asPrimary = new ArrayList<>();
    for (Fault fault : relayCase.faults()) {
      double time = dense.seconds(r, setting, fault.current());
      asPrimary.add(time);
      if (fault.primary().equals(relay.name())) {
        allowed &= sees(relay, fault.current() / pickup, rules.minMultiple());
        allowed &= time >= rules.minTime() - SLACK && time <= rules.maxTime() + SLACK;
        cost += fault.weight() * time;
      }
    }
    List<Double> asBackup = new ArrayList<>();
    for (Pair pair : pairs) {
      asBackup.add(dense.seconds(r, setting, pair.current()));
      if (pair.backup() == r) {
        allowed &= isSensitive(relay, pair.current(), pickup);
        allowed &= asBackup.get(asBackup.size() - 1) <= rules.maxBackupTime() + SLACK;
      }
    }
    return new Option(
        optionCount++,
        setting,
        unboxed(asPrimary),
        unboxed(asBackup),
        allowed ? cost : Double.POSITIVE_INFINITY);
  }

  private static double[] unboxed(List<Double> times) {
    return times.stream().mapToDouble(time -> time).toArray();
  }

  private boolean isSensitive(Relay backup, double current, double pickup) {
    double asked = rules.minBackupMultiple() > 0 ? rules.minBackupMultiple() : rules.minMultiple();
    double most = current / lowestPickup(backup);
    return !sees(backup, most, 1)
        || sees(backup, current / pickup, sees(backup, most, asked) ? asked : 1);
  }

  private static boolean sees(Relay relay, double multiple, double asked) {
    return (relay.isFixed() || multiple > 1 + SLACK) && multiple >= asked - SLACK;
  }

  private static double amperesPerPlug(Relay relay) {
    return relay.isFixed() ? relay.curves().get(0).points().get(0).current() : relay.ctRatio();
  }

  private double lowestPickup(Relay relay) {
    double forLoad = rules.loadMargin() * relay.loadCurrent() / amperesPerPlug(relay);
    return Math.min(relay.plug().ceil(forLoad - 1e-13), relay.plug().max()) * amperesPerPlug(relay);
  }

  private static List<Double> values(SettingRange range) {
    List<Double> values = new ArrayList<>();
    for (double value = range.min(); value <= range.max(); value = range.ceil(value + 1e-6)) {
      values.add(value);
    }
    return values;
  }
}
