package io.github.jmetalmde.docr.solve.check;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Margin;
import io.github.jmetalmde.docr.solve.Margin.Status;
import io.github.jmetalmde.docr.solve.Violation;
import io.github.jmetalmde.docr.solve.Violation.Kind;
import io.github.jmetalmde.docr.solve.timing.Characteristic;
import io.github.jmetalmde.docr.solve.timing.Duty;
import io.github.jmetalmde.docr.solve.timing.Physics;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Makes an {@link Assessment}, straight from the case and with none of the solver's arrays. */
@Internal
public final class Inspection {
  private static final int LONGEST_RANGE = 200;
  private static final Comparator<Margin> WORST_FIRST =
      Comparator.comparing(Margin::status)
          // Pairs that keep their CTI to a tenth of a millisecond stay in the order of the case.
          .thenComparingDouble(
              margin -> {
                double spare = margin.seconds() - margin.cti();
                return margin.status() == Status.OK ? Math.abs(Math.rint(spare * 1e4)) : spare;
              });

  private final RelayCase relayCase;
  private final Rules rules;
  private final List<Setting> settings;
  private final List<Double> primaryTimes = new ArrayList<>();
  private final List<Margin> margins = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();

  public Inspection(RelayCase relayCase, List<Setting> settings) {
    this.relayCase = relayCase;
    this.settings = settings;
    rules = relayCase.rules();
  }

  public Assessment assessment() {
    for (int r = 0; r < settings.size(); r++) {
      inspectSetting(relayCase.relays().get(r), settings.get(r));
    }
    List<Characteristic> devices = Characteristic.of(relayCase, settings);
    double objective = 0;
    for (Duty duty : Duty.of(relayCase)) {
      Relay relay = relayCase.relays().get(duty.relay());
      Setting setting = settings.get(duty.relay());
      double seconds = devices.get(duty.relay()).seconds(duty.current());
      if (duty.multiple() > 0) {
        inspectPickup(duty, relay, setting, seconds);
      }
      Backup backup = duty.backup();
      if (backup == null) {
        primaryTimes.add(seconds);
        objective += Double.isFinite(seconds) ? duty.fault().weight() * seconds : seconds;
        inspectPrimary(duty, relay, seconds);
      } else {
        inspectPair(duty, relay, backup, seconds);
      }
    }
    for (Duty duty : Duty.rideThroughs(relayCase)) {
      double seconds = devices.get(duty.relay()).seconds(duty.current());
      inspectRideThrough(relayCase.relays().get(duty.relay()), seconds);
    }
    if (rules.wholeRange()) {
      inspectBetweenFaults();
    }
    margins.sort(WORST_FIRST);
    violations.sort(Comparator.comparing(Violation::kind).thenComparingDouble(v -> -v.size()));
    return new Assessment(relayCase, settings, primaryTimes, objective, margins, violations);
  }

  private void inspectSetting(Relay relay, Setting setting) {
    inspectValue(relay, "TDS", relay.dial(), setting.dial());
    inspectValue(relay, "PS", relay.plug(), setting.plug());
    if (!relay.curves().contains(setting.curve())) {
      if (relay.isFixed() || setting.curve().isTable()) {
        throw new BadInputException(
            "Relay %s cannot be set to %s: a table of points belongs to a fixed device of the case."
                .formatted(relay.name(), setting.curve().name()));
      }
      String offered = relay.curves().stream().map(Curve::name).collect(Collectors.joining(", "));
      add(relay, Kind.CURVE, 1, "is set to " + setting.curve().name() + ", but offers " + offered);
    }
    double loadPlug = Physics.loadPlug(relay, rules);
    if (Physics.above(setting.plug(), loadPlug) < 0) {
      double size = relay.pickup(loadPlug - setting.plug());
      String text =
          "picks up at %s A, which is %s A below %s times its load of %s A"
              .formatted(
                  brief(relay.pickup(setting.plug())),
                  brief(size),
                  brief(rules.loadMargin()),
                  brief(relay.loadCurrent()));
      add(relay, Kind.LOAD, size, text);
    }
    double under = Physics.highSetUnderLoad(relay, relay.elements(setting), rules);
    if (under > 0) {
      String text =
          "has a high-set that is %s A below %s times its load of %s A"
              .formatted(brief(under), brief(rules.loadMargin()), brief(relay.loadCurrent()));
      add(relay, Kind.LOAD, under, text);
    }
  }

  private void inspectValue(Relay relay, String name, SettingRange range, double value) {
    double nearest = range.nearest(value);
    double size = Math.abs(value - nearest);
    if (size > nearest * Physics.NOISE) {
      boolean outside = value < range.min() || value > range.max();
      String text =
          "has %s %s, which is %s: it accepts %s, and the nearest is %s"
              .formatted(
                  name,
                  exact(value),
                  outside ? "out of range" : "off step",
                  StringUtils.abbreviateMiddle(range.toString(), " … ", LONGEST_RANGE),
                  exact(nearest));
      add(relay, outside ? Kind.OUT_OF_RANGE : Kind.OFF_STEP, size, text);
    }
  }

  private void inspectPickup(Duty duty, Relay relay, Setting setting, double seconds) {
    if (setting.plug() <= Physics.plugFor(relay, duty.current(), duty.multiple())) {
      return;
    }
    double pickup = relay.pickup(setting.plug());
    String where =
        (duty.isPrimary()
                ? "its fault "
                : "backing up relay " + duty.fault().primary() + " at fault ")
            + duty.fault().label();
    if (seconds == Double.POSITIVE_INFINITY) {
      String text =
          "does not pick up for %s: it sees %s A, and its pickup is %s A"
              .formatted(where, brief(duty.current()), brief(pickup));
      add(relay, Kind.NO_PICKUP, Math.max(0, pickup - duty.current()), text);
    } else {
      double multiple = duty.current() / pickup;
      String text =
          "sees only %s times its pickup for %s, but %s is %s"
              .formatted(
                  brief(multiple),
                  where,
                  duty.isPrimary() ? "min_multiple" : Physics.backupMultipleKey(rules),
                  brief(duty.multiple()));
      add(relay, Kind.SENSITIVITY, duty.multiple() - multiple, text);
    }
  }

  private void inspectPrimary(Duty duty, Relay relay, double seconds) {
    boolean early = Physics.above(seconds, rules.minTime()) < 0;
    if (early || (Double.isFinite(seconds) && Physics.below(seconds, rules.maxTime()) < 0)) {
      double limit = early ? rules.minTime() : rules.maxTime();
      String text =
          "clears fault %s in %s s, which is %s s %s of %s s"
              .formatted(
                  duty.fault().label(),
                  brief(seconds),
                  brief(Math.abs(seconds - limit)),
                  early ? "under the min_time" : "over the max_time",
                  brief(limit));
      add(relay, early ? Kind.MIN_TIME : Kind.MAX_TIME, Math.abs(seconds - limit), text);
    }
  }

  private void inspectPair(Duty duty, Relay relay, Backup backup, double seconds) {
    double primaryTime = primaryTimes.get(duty.faultIndex());
    double cti = rules.ctiOf(backup);
    Status status;
    if (seconds == Double.POSITIVE_INFINITY) {
      status = duty.isLeftOut() ? Status.LEFT_OUT : Status.BACKUP_NO_PICKUP;
    } else if (primaryTime == Double.POSITIVE_INFINITY) {
      status = Status.PRIMARY_NO_PICKUP;
    } else {
      status = Physics.above(seconds, primaryTime + cti) < 0 ? Status.TOO_SHORT : Status.OK;
    }
    var margin = new Margin(duty.fault(), backup, primaryTime, seconds, cti, status);
    margins.add(margin);
    if (status == Status.TOO_SHORT) {
      String text =
          "backs up relay %s for fault %s with a margin of %s s, which is %s s short of %s s"
              .formatted(
                  duty.fault().primary(),
                  duty.fault().label(),
                  brief(margin.seconds()),
                  brief(margin.shortfall()),
                  brief(cti));
      add(relay, Kind.CTI, margin.shortfall(), text);
    }
    if (Double.isFinite(seconds) && Physics.below(seconds, rules.maxBackupTime()) < 0) {
      double excess = seconds - rules.maxBackupTime();
      String text =
          "backs up relay %s for fault %s in %s s, which is %s s over the max_backup_time of %s s"
              .formatted(
                  duty.fault().primary(),
                  duty.fault().label(),
                  brief(seconds),
                  brief(excess),
                  brief(rules.maxBackupTime()));
      add(relay, Kind.MAX_BACKUP_TIME, excess, text);
    }
  }

  private void inspectRideThrough(Relay relay, double seconds) {
    TimePoint point = Objects.requireNonNull(relay.rideThrough());
    if (Physics.above(seconds, point.seconds()) < 0) {
      String text =
          "trips in %s s at %s A, which it must ride through for %s s"
              .formatted(brief(seconds), brief(point.current()), brief(point.seconds()));
      add(relay, Kind.RIDE_THROUGH, point.seconds() - seconds, text);
    }
  }

  // A shortfall that is worst at a listed fault is a violation there already.
  private void inspectBetweenFaults() {
    for (Crossings.Dip dip : new Crossings(relayCase, settings).dips()) {
      if (dip.isShort()) {
        Relay backup = relayCase.relays().get(dip.span().backup());
        add(backup, Kind.CTI, dip.span().cti() - dip.margin(), Crossings.describe(dip));
      }
    }
  }

  private void add(Relay relay, Kind kind, double size, String text) {
    violations.add(
        new Violation(relay.name(), kind, size, "Relay " + relay.name() + " " + text + "."));
  }
}
