package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.model.TimePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Small cases that mix fuses, high-sets, delays, inrush and limits on backups, with long zones. */
final class DeviceCases {
  private static final Curve FUSE =
      Curve.table(
          "FUSE",
          List.of(
              new TimePoint(150, 60),
              new TimePoint(260, 3),
              new TimePoint(500, 0.7),
              new TimePoint(900, 0.09),
              new TimePoint(2500, 0.02)));

  private final SplittableRandom random;
  private final boolean discrete;

  private DeviceCases(long seed, boolean discrete) {
    random = new SplittableRandom(seed);
    this.discrete = discrete;
  }

  /** Few enough settings to try them all. */
  static RelayCase discrete(long seed, int relays) {
    return new DeviceCases(seed, true).make(relays);
  }

  /** Each dial and plug is continuous or stepped, by chance. */
  static RelayCase mixed(long seed, int relays) {
    return new DeviceCases(seed, false).make(relays);
  }

  static RelayCase overWholeRange(RelayCase relayCase) {
    return relayCase.withRules(relayCase.rules().withWholeRange(true));
  }

  private RelayCase make(int size) {
    List<Relay> relays = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    boolean loop = sometimes(4);
    for (int r = 0; r < size; r++) {
      boolean fuse = sometimes(r == 0 && !loop ? 2 : 40);
      relays.add(fuse ? Relay.fixed("R" + r, FUSE) : relay("R" + r, r));
      List<Integer> backups = new ArrayList<>();
      if (r + 1 < size || loop) {
        backups.add((r + 1) % size);
      }
      if (r + 2 < size && sometimes(4)) {
        backups.add(r + 2);
      }
      addFaults(faults, r, backups, loop);
    }
    return new RelayCase("devices", "", relays, faults, rules());
  }

  private Rules rules() {
    return Rules.DEFAULT
        .withCti(sometimes(2) ? 0.3 : 0.2)
        .withTimes(sometimes(8) ? 0.02 : 0, sometimes(5) ? 4 : Double.POSITIVE_INFINITY)
        .withMaxMultiple(sometimes(3) ? 12 : Double.POSITIVE_INFINITY)
        .withMinMultiple(sometimes(4) ? 1.5 : 1)
        .withMinBackupMultiple(sometimes(3) ? 1.3 : 0)
        .withMaxBackupTime(sometimes(3) ? random.nextInt(3, 15) : Double.POSITIVE_INFINITY);
  }

  private void addFaults(List<Fault> faults, int r, List<Integer> backups, boolean loop) {
    double share = loop ? 0.4 : sometimes(2) ? 1 : random.nextDouble(0.3, 1);
    int count = random.nextInt(2, 4);
    for (int f = 0; f < count; f++) {
      double current = 10 * (f == 0 ? random.nextInt(40, 80) : random.nextInt(80, 400));
      List<Backup> own = new ArrayList<>();
      for (int backup : backups) {
        double seen = Math.rint(current * share * (sometimes(4) ? random.nextDouble(0.1, 1) : 1));
        own.add(new Backup("R" + backup, seen, sometimes(8) ? Double.valueOf(0.1) : null));
      }
      String scenario = f == 2 && sometimes(3) ? "outage" : "";
      double weight = sometimes(4) ? random.nextInt(0, 3) : 1;
      faults.add(new Fault(scenario, "F" + faults.size(), "R" + r, current, weight, own));
    }
  }

  private Relay relay(String name, int level) {
    List<Curve> curves = sometimes(3) ? List.of(curve(), curve()) : List.of(curve());
    double load = sometimes(5) ? random.nextInt(40, 90) : 0;
    Elements elements =
        Elements.NONE.withAddedDelay(sometimes(4) ? 0.05 * random.nextInt(1, 9) : 0);
    if (sometimes(2)) {
      double seconds = sometimes(2) ? 0.05 : 0.1 * random.nextInt(2, 9);
      elements = elements.withHighSet(100 * random.nextInt(9 + 8 * level, 35 + 5 * level), seconds);
    }
    TimePoint inrush =
        sometimes(3) ? new TimePoint(50 * random.nextInt(2, 16), 0.2 * random.nextInt(1, 8)) : null;
    return new Relay(name, 100, dial(), plug(), curves, load, elements, inrush);
  }

  private Curve curve() {
    return Curve.STANDARD.get(random.nextInt(Curve.STANDARD.size()));
  }

  private SettingRange dial() {
    if (discrete) {
      return sometimes(2)
          ? SettingRange.stepped(0.1, 1.5, 0.1)
          : SettingRange.listed(0.05, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 5, 8);
    }
    return sometimes(3) ? SettingRange.stepped(0.05, 8, 0.05) : SettingRange.continuous(0.05, 8);
  }

  private SettingRange plug() {
    if (discrete || sometimes(4)) {
      return sometimes(2) ? SettingRange.stepped(0.5, 2.5, 0.5) : SettingRange.listed(0.6, 1.2, 3);
    }
    return SettingRange.continuous(0.5, 3);
  }

  private boolean sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
