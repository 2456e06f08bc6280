package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import java.util.ArrayList;
import java.util.List;

/** The model once more, from its definition and with none of the solver's code. */
final class BruteForce {
  private static final double SLACK = 1e-10;

  /** One relay's setting: its time at each fault (NaN where it has no part), and its cost. */
  private record Option(List<Double> asPrimary, List<Double> asBackup, double cost) {}

  private record Pair(int fault, int primary, int backup, double current, double cti) {}

  private final RelayCase relayCase;
  private final Rules rules;
  private final List<Pair> pairs = new ArrayList<>();

  BruteForce(RelayCase relayCase) {
    this.relayCase = relayCase;
    rules = relayCase.rules();
    List<String> names = relayCase.relays().stream().map(Relay::name).toList();
    for (int f = 0; f < relayCase.faults().size(); f++) {
      Fault fault = relayCase.faults().get(f);
      for (Backup backup : fault.backups()) {
        int r = names.indexOf(backup.relay());
        if (backup.current() > lowestPickup(relayCase.relays().get(r)) * (1 + SLACK)) {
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
    for (Option option : options.get(r)) {
      chosen[r] = option;
      if (sum + option.cost() < least && coordinates(chosen, r)) {
        least = best(options, chosen, r + 1, sum + option.cost(), least);
      }
    }
    return least;
  }

  private boolean coordinates(Option[] chosen, int newest) {
    for (int p = 0; p < pairs.size(); p++) {
      Pair pair = pairs.get(p);
      if (Math.max(pair.primary(), pair.backup()) == newest) {
        double primary = chosen[pair.primary()].asPrimary().get(pair.fault());
        if (chosen[pair.backup()].asBackup().get(p) - primary < pair.cti() - SLACK) {
          return false;
        }
      }
    }
    return true;
  }

  private Option option(int r, Setting setting) {
    Relay relay = relayCase.relays().get(r);
    double pickup = setting.plug() * relay.ctRatio();
    boolean allowed = pickup >= rules.loadMargin() * relay.loadCurrent() - SLACK;
    double cost = 0;
    List<Double> asPrimary = new ArrayList<>();
    for (Fault fault : relayCase.faults()) {
      double time = seconds(setting, fault.current() / pickup);
      asPrimary.add(time);
      if (fault.primary().equals(relay.name())) {
        allowed &= sees(fault.current() / pickup, rules.minMultiple());
        allowed &= time >= rules.minTime() - SLACK && time <= rules.maxTime() + SLACK;
        cost += fault.weight() * time;
      }
    }
    List<Double> asBackup = new ArrayList<>();
    for (Pair pair : pairs) {
      asBackup.add(seconds(setting, pair.current() / pickup));
      if (pair.backup() == r) {
        boolean reachable = sees(pair.current() / lowestPickup(relay), rules.minMultiple());
        allowed &= sees(pair.current() / pickup, reachable ? rules.minMultiple() : 1);
      }
    }
    return new Option(asPrimary, asBackup, allowed ? cost : Double.POSITIVE_INFINITY);
  }

  private static boolean sees(double multiple, double asked) {
    return multiple > 1 + SLACK && multiple >= asked - SLACK;
  }

  private double seconds(Setting setting, double multiple) {
    Curve curve = setting.curve();
    double power = Math.pow(Math.min(multiple, rules.maxMultiple()), curve.p());
    return setting.dial() * (curve.a() / (power - 1) + curve.b());
  }

  private double lowestPickup(Relay relay) {
    double forLoad = rules.loadMargin() * relay.loadCurrent() / relay.ctRatio();
    return Math.min(relay.plug().ceil(forLoad - 1e-13), relay.plug().max()) * relay.ctRatio();
  }

  private static List<Double> values(SettingRange range) {
    List<Double> values = new ArrayList<>();
    for (double value = range.min(); value <= range.max(); value = range.ceil(value + 1e-6)) {
      values.add(value);
    }
    return values;
  }
}
