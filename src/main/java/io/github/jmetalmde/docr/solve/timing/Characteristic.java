package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One device as it is set: its time at any current. That time never rises with the current. */
@Internal
public final class Characteristic {
  /** Surely above pickup, whatever the tolerance and the rounding. */
  private static final double CLEARLY = 1 + 1e-8;

  /** Above any current that a case can name. */
  private static final double HUGE_CURRENT = 1e10;

  private final Relay relay;
  private final Setting setting;
  private final Curve curve;
  private final Elements elements;
  private final double pickup;
  private final double maxMultiple;
  private final double factor;
  private final double flatPower;

  public Characteristic(Relay relay, Setting setting, Rules rules) {
    this.relay = relay;
    this.setting = setting;
    curve = setting.curve();
    elements = relay.elements(setting);
    pickup = relay.pickup(setting.plug());
    maxMultiple = rules.maxMultiple();
    factor = Physics.pickupFactor(curve, pickup);
    flatPower = Math.pow(maxMultiple, curve.p());
  }

  /** Each relay of a case, with the setting at its place. */
  public static List<Characteristic> of(RelayCase relayCase, List<Setting> settings) {
    return IntStream.range(0, settings.size())
        .mapToObj(
            r -> new Characteristic(relayCase.relays().get(r), settings.get(r), relayCase.rules()))
        .toList();
  }

  public Elements elements() {
    return elements;
  }

  /** The amperes below which nothing in the device trips. */
  public double leastCurrent() {
    return Math.min(pickup, elements.highSetCurrent());
  }

  /** Infinite if the device stays still. Bit for bit what the solver computes. */
  public double seconds(double current) {
    return Math.min(curveSeconds(current), elements.highSetSeconds(current));
  }

  /** The curve's time at TDS 1, without the added delay. */
  public double secondsPerDial(double current) {
    if (current < pickup * CLEARLY && setting.plug() > Physics.plugFor(relay, current, 1)) {
      return Double.POSITIVE_INFINITY;
    }
    return curve.isTable()
        ? curve.secondsPerDial(onTable(current))
        : curve.secondsPerDialAtPower(Math.min(power(current), flatPower));
  }

  /** The currents at which the time jumps or has a corner. Between them it is smooth and convex. */
  public double[] corners() {
    var corners = DoubleStream.builder();
    if (curve.isTable()) {
      curve.points().forEach(point -> corners.add(point.current() * pickup / curve.threshold()));
    } else {
      corners.add(pickup * Physics.PICKUP_MULTIPLE).add(pickup * maxMultiple);
    }
    if (elements.hasHighSet()) {
      corners.add(elements.highSetCurrent()).add(whereCurveOvertakesHighSet());
    }
    return corners.build().filter(Double::isFinite).toArray();
  }

  /** −dt / d ln I: the seconds that the device gains as the current grows by a factor of e. */
  double steepness(double current) {
    double seconds = curveSeconds(current);
    if (seconds >= elements.highSetSeconds(current)) {
      return 0;
    }
    if (curve.isTable()) {
      return curve.slopeAt(onTable(current)) * (seconds - elements.addedDelay());
    }
    double power = power(current);
    return power >= flatPower
        ? 0
        : setting.dial() * curve.a() * curve.p() * power / ((power - 1) * (power - 1));
  }

  /** −d ln(steepness) / d ln I, where the steepness is not 0. */
  double bend(double current) {
    double power = power(current);
    return curve.isTable()
        ? curve.slopeAt(onTable(current))
        : curve.p() * (power + 1) / (power - 1);
  }

  private double curveSeconds(double current) {
    double perDial = secondsPerDial(current);
    return perDial == Double.POSITIVE_INFINITY
        ? perDial
        : setting.dial() * perDial + elements.addedDelay();
  }

  private double power(double current) {
    return Math.pow(current, curve.p()) * factor;
  }

  private double onTable(double current) {
    return Math.max(current / setting.plug(), curve.threshold());
  }

  private double whereCurveOvertakesHighSet() {
    DoublePredicate slower = log -> curveSeconds(Math.exp(log)) > elements.highSetTime();
    double from = Math.log(elements.highSetCurrent());
    double to = Math.log(HUGE_CURRENT);
    return slower.test(from) && !slower.test(to)
        ? Math.exp(Sweep.bisect(from, to, slower))
        : Double.POSITIVE_INFINITY;
  }
}
