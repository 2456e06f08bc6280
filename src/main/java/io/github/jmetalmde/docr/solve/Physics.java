package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;

/** What it means to meet a limit. The problem, the solver and the check all ask here. */
final class Physics {
  /**
   * The share by which a time may miss its limit. It only absorbs binary rounding: without it, 0.7
   * s would not be 0.3 s after 0.4 s.
   */
  static final double NOISE = 1e-12;

  /** A current that equals pickup up to rounding must not count as above it. */
  static final double PICKUP_MULTIPLE = 1 + 1e-9;

  private Physics() {}

  /** By how much {@code time} exceeds {@code least}; below 0 is a violation. */
  static double above(double time, double least) {
    return time - least * (1 - NOISE);
  }

  /** By how much {@code time} stays under {@code most}; below 0 is a violation. */
  static double below(double time, double most) {
    return most * (1 + NOISE) - time;
  }

  /** The least plug setting that keeps {@code relay} still under load. */
  static double loadPlug(Relay relay, Rules rules) {
    return Decimals.denoise(rules.loadMargin() * relay.loadCurrent() / relay.ctRatio());
  }

  /** The greatest plug setting at which {@code current} is {@code multiple} times pickup. */
  static double plugFor(Relay relay, double current, double multiple) {
    return Decimals.denoise(current / relay.ctRatio() / Math.max(multiple, PICKUP_MULTIPLE));
  }

  /** The most sensitive plug setting that the range and the load allow; +∞ if none does. */
  static double lowestPlug(Relay relay, Rules rules) {
    return relay.plug().ceil(loadPlug(relay, rules));
  }

  /**
   * The multiple of pickup that a backup must see: the case's least multiple where some setting
   * gives it, else 1 where some setting picks up, else 0, and the pair is left out.
   */
  static double multipleAskedOfBackup(Relay relay, double current, Rules rules) {
    double lowest = Math.min(lowestPlug(relay, rules), relay.plug().max());
    if (lowest <= plugFor(relay, current, rules.minMultiple())) {
      return rules.minMultiple();
    }
    return lowest <= plugFor(relay, current, 1) ? 1 : 0;
  }

  /** The relay's time, infinite if it does not pick up. Bit for bit what the solver computes. */
  static double seconds(Relay relay, Setting setting, double current, Rules rules) {
    if (setting.plug() > plugFor(relay, current, 1)) {
      return Double.POSITIVE_INFINITY;
    }
    Curve curve = setting.curve();
    double power =
        Math.pow(current, curve.p()) * pickupFactor(curve, setting.plug() * relay.ctRatio());
    double flat = Math.pow(rules.maxMultiple(), curve.p());
    return setting.dial() * curve.secondsPerDialAtPower(Math.min(power, flat));
  }

  /** M^p is this times current^p, so a relay needs one power for all its currents. */
  static double pickupFactor(Curve curve, double pickup) {
    return 1 / power(pickup, curve.p());
  }

  /** {@link Math#pow}, without its cost for the very and extremely inverse curves. */
  static double power(double base, double exponent) {
    if (exponent == 1 || exponent == 2) {
      return exponent == 1 ? base : base * base;
    }
    return exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
  }
}
