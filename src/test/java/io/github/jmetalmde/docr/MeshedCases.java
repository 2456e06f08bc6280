package io.github.jmetalmde.docr;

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
import java.util.stream.Stream;

/**
 * Synthetic meshed networks of any size: a ring of buses with a chord from every third, a relay at
 * both ends of each line, and a near and a far fault for each relay. The relays that look into a
 * bus share the current of a fault beyond it, and back up the relay that clears it.
 */
public final class MeshedCases {
  /** What the relays accept, and which faults they have. */
  public enum Kind {
    /** One curve, continuous settings and near faults only, as in most published systems. */
    NEAR_ONLY,

    /** One curve and continuous settings. */
    CONTINUOUS,

    /** One curve, dials in steps of 0.01 and plugs in steps of 0.05. */
    STEPPED,

    /** Those steps, and three curves to choose from. */
    CURVES
  }

  private MeshedCases() {}

  /** {@code size} must be a multiple of 8. */
  public static RelayCase of(int size, Kind kind, long seed) {
    var random = new SplittableRandom(seed);
    int buses = size * 3 / 8;
    // Relays 2k and 2k + 1 face each other on line k.
    int[] busOf = new int[size];
    for (int line = 0; line < size / 2; line++) {
      int from = line < buses ? line : 3 * (line - buses);
      busOf[2 * line] = from;
      busOf[2 * line + 1] = (from + (line < buses ? 1 : random.nextInt(2, 8))) % buses;
    }
    List<List<Integer>> facing =
        Stream.<List<Integer>>generate(ArrayList::new).limit(buses).toList();
    for (int r = 0; r < size; r++) {
      facing.get(busOf[r ^ 1]).add(r);
    }
    List<Relay> relays = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int r = 0; r < size; r++) {
      relays.add(relay("R" + (r + 1), 40 * random.nextInt(4, 7), kind));
      double near = random.nextInt(4000, 9000);
      double far = Math.rint(near * random.nextDouble(0.55, 0.8));
      List<Integer> backups = new ArrayList<>(facing.get(busOf[r]));
      backups.remove(Integer.valueOf(r ^ 1));
      double[] shares = random.doubles(backups.size(), 0.6, 0.9).toArray();
      faults.add(fault(r, "near", near, backups, shares));
      if (kind != Kind.NEAR_ONLY) {
        faults.add(fault(r, "far", far, backups, shares));
      }
    }
    return new RelayCase("mesh of " + size + " relays", "synthetic", relays, faults, Rules.DEFAULT);
  }

  private static Relay relay(String name, double ctRatio, Kind kind) {
    if (kind == Kind.CONTINUOUS || kind == Kind.NEAR_ONLY) {
      SettingRange dial = SettingRange.continuous(0.05, 1.1);
      return new Relay(name, ctRatio, dial, SettingRange.continuous(0.5, 2.5), Curve.IEC_SI);
    }
    List<Curve> curves =
        kind == Kind.CURVES
            ? List.of(Curve.IEC_SI, Curve.IEC_VI, Curve.IEC_EI)
            : List.of(Curve.IEC_SI);
    SettingRange dial = SettingRange.stepped(0.05, 1.1, 0.01);
    return new Relay(name, ctRatio, dial, SettingRange.stepped(0.5, 2.5, 0.05), curves, 0);
  }

  private static Fault fault(int r, String end, double current, List<Integer> by, double[] shares) {
    Backup[] backups = new Backup[by.size()];
    for (int b = 0; b < backups.length; b++) {
      backups[b] = new Backup("R" + (by.get(b) + 1), Math.rint(current * shares[b] / by.size()));
    }
    return new Fault("R" + (r + 1) + "-" + end, "R" + (r + 1), current, backups);
  }
}
