package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.SettingRange;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Small cases that use every feature of the model, with loops and awkward currents. */
public final class RandomCases {
  private enum Kind {
    DISCRETE,
    MIXED,
    CONTINUOUS_DIALS
  }

  private final SplittableRandom random;
  private final Kind kind;

  private RandomCases(long seed, Kind kind) {
    random = new SplittableRandom(seed);
    this.kind = kind;
  }

  /** Few enough settings to try them all. */
  static RelayCase discrete(long seed, int relays) {
    return new RandomCases(seed, Kind.DISCRETE).make(relays);
  }

  /** Each dial and plug is continuous or stepped, by chance. */
  static RelayCase mixed(long seed, int relays) {
    return new RandomCases(seed, Kind.MIXED).make(relays);
  }

  /** Dials without steps, as pricing needs them, and a few that are locked. */
  public static RelayCase continuousDials(long seed, int relays) {
    return new RandomCases(seed, Kind.CONTINUOUS_DIALS).make(relays);
  }

  private RelayCase make(int size) {
    List<Relay> relays = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int r = 0; r < size; r++) {
      List<Curve> curves = sometimes(3) ? List.of(curve(), curve()) : List.of(curve());
      double load = sometimes(5) ? random.nextInt(40, 90) : 0;
      relays.add(new Relay("R" + r, 100, dial(), plug(), curves, load));
      for (int f = random.nextInt(1, 4); f > 0; f--) {
        faults.add(fault("F" + faults.size(), r, size));
      }
    }
    Rules rules =
        Rules.DEFAULT
            .withCti(sometimes(2) ? 0.3 : 0.2)
            .withTimes(sometimes(3) ? 0.1 : 0, sometimes(3) ? 1.5 : Double.POSITIVE_INFINITY)
            .withMaxMultiple(sometimes(3) ? 12 : Double.POSITIVE_INFINITY)
            .withMinMultiple(sometimes(4) ? 1.5 : 1);
    return new RelayCase("random", "", relays, faults, rules);
  }

  private Fault fault(String name, int primary, int size) {
    int current = 10 * random.nextInt(50, 300);
    List<Backup> backups = new ArrayList<>();
    for (int b = random.nextInt(0, 2) + (sometimes(6) ? 1 : 0); b > 0; b--) {
      int backup = (primary + random.nextInt(1, size)) % size;
      double seen = sometimes(8) ? current : 10 * random.nextInt(4, current / 14);
      backups.add(new Backup("R" + backup, seen, sometimes(6) ? Double.valueOf(0.1) : null));
    }
    double weight = sometimes(3) ? random.nextInt(0, 4) : 1;
    return new Fault(sometimes(4) ? "outage" : "", name, "R" + primary, current, weight, backups);
  }

  private Curve curve() {
    return sometimes(3) ? Curve.IEC_SI : Curve.STANDARD.get(random.nextInt(Curve.STANDARD.size()));
  }

  private SettingRange dial() {
    if (kind == Kind.CONTINUOUS_DIALS) {
      return sometimes(12)
          ? SettingRange.listed(0.4)
          : SettingRange.continuous(0.02, sometimes(4) ? 0.5 : 3);
    }
    if (kind == Kind.DISCRETE) {
      return sometimes(2)
          ? SettingRange.stepped(0.1, 0.7, 0.1)
          : SettingRange.listed(0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2);
    }
    return sometimes(2) ? SettingRange.continuous(0.05, 3) : SettingRange.stepped(0.05, 3, 0.05);
  }

  private SettingRange plug() {
    if (kind == Kind.DISCRETE || sometimes(6)) {
      return sometimes(2) ? SettingRange.stepped(0.5, 2.5, 0.5) : SettingRange.listed(0.6, 1.2, 3);
    }
    return sometimes(4) ? SettingRange.stepped(0.5, 3, 0.01) : SettingRange.continuous(0.5, 3);
  }

  private boolean sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
