package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.support.Internal;

/** What it means to meet a limit. The problem, the solver and the check all ask here. */
@Internal
public final class Physics {
  /**
   * The share by which a time may miss its limit. It only absorbs binary rounding: without it, 0.7
   * s would not be 0.3 s after 0.4 s.
   */
  public static final double NOISE = 1e-12;

  /** A current that equals pickup up to rounding must not count as above it. */
  public static final double PICKUP_MULTIPLE = 1 + 1e-9;

  private Physics() {}

  /** By how much {@code time} exceeds {@code least}; below 0 is a violation. */
  public static double above(double time, double least) {
    return time - least * (1 - NOISE);
  }

  /** By how much {@code time} stays under {@code most}; below 0 is a violation. */
  public static double below(double time, double most) {
    return most * (1 + NOISE) - time;
  }

  /** The least plug setting that keeps {@code relay} still under load. */
  public static double loadPlug(Relay relay, Rules rules) {
    return Decimals.denoise(rules.loadMargin() * relay.loadCurrent() / relay.pickup(1));
  }

  /** The greatest plug setting at which {@code current} is {@code multiple} times pickup. */
  public static double plugFor(Relay relay, double current, double multiple) {
    // A table has a time at its first current, and a formula has none at pickup.
    double least = relay.isFixed() ? multiple : Math.max(multiple, PICKUP_MULTIPLE);
    return Decimals.denoise(current / relay.pickup(1) / least);
  }

  /** The most sensitive plug setting that the range and the load allow; +∞ if none does. */
  public static double lowestPlug(Relay relay, Rules rules) {
    return relay.plug().ceil(loadPlug(relay, rules));
  }

  /**
   * The multiple of pickup that a backup must see: the case's least multiple where some setting
   * gives it, else 1 where some setting picks up, else 0, and the pair is left out.
   */
  public static double multipleAskedOfBackup(Relay relay, double current, Rules rules) {
    double lowest = Math.min(lowestPlug(relay, rules), relay.plug().max());
    if (lowest <= plugFor(relay, current, rules.backupMultiple())) {
      return rules.backupMultiple();
    }
    return lowest <= plugFor(relay, current, 1) ? 1 : 0;
  }

  /** The key that says which multiple a backup should see. */
  public static String backupMultipleKey(Rules rules) {
    return rules.minBackupMultiple() > 0 ? "min_backup_multiple" : "min_multiple";
  }

  /**
   * By how many amperes a high-set lies under what the load asks of any pickup; 0 if it does not.
   */
  public static double highSetUnderLoad(Relay relay, Elements elements, Rules rules) {
    double least = Decimals.denoise(rules.loadMargin() * relay.loadCurrent());
    return Math.max(0, least - elements.highSetCurrent());
  }

  /** M^p is this times current^p, so a relay needs one power for all its currents. */
  public static double pickupFactor(Curve curve, double pickup) {
    return 1 / power(pickup, curve.p());
  }

  /** {@link Math#pow}, without its cost for the very and extremely inverse curves. */
  public static double power(double base, double exponent) {
    if (exponent == 1 || exponent == 2) {
      return exponent == 1 ? base : base * base;
    }
    return exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
  }
}
