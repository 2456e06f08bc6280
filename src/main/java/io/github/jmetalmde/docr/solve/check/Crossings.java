package io.github.jmetalmde.docr.solve.check;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Crossing;
import io.github.jmetalmde.docr.solve.Crossing.Where;
import io.github.jmetalmde.docr.solve.timing.Characteristic;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.docr.solve.timing.Span.Zone;
import io.github.jmetalmde.docr.solve.timing.Sweep;
import io.github.jmetalmde.docr.solve.timing.Sweep.Stretch;
import io.github.jmetalmde.support.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sweeps every pair between its listed faults, and below the weakest down to pickup. */
@Internal
public final class Crossings {
  /** Currents that differ by less than this share are one, as are two pickups after rounding. */
  private static final double SAME = 1e-6;

  /**
   * A least margin that lies between two listed faults and not at either.
   *
   * @param place says where, if that is at a high-set; else empty
   */
  public record Dip(Span span, double current, double margin, String place, boolean isShort) {}

  private final RelayCase relayCase;
  private final List<Characteristic> devices;
  private final List<Crossing> found = new ArrayList<>();
  private final List<Dip> dips = new ArrayList<>();

  public Crossings(RelayCase relayCase, List<Setting> settings) {
    this.relayCase = relayCase;
    devices = Characteristic.of(relayCase, settings);
    List<Zone> zones = Span.zones(relayCase);
    Span.between(zones).forEach(this::sweepBetween);
    for (Zone zone : zones) {
      zone.below(devices.get(zone.primary()), devices.get(zone.backup()))
          .ifPresent(this::sweepBelow);
    }
    found.sort(Comparator.comparing(Crossing::where).thenComparingDouble(Crossing::margin));
    dips.sort(Comparator.comparingDouble(dip -> dip.margin() - dip.span().cti()));
  }

  /** Those between faults first, and then the worst first. */
  public List<Crossing> all() {
    return Collections.unmodifiableList(found);
  }

  /** The worst first. */
  public List<Dip> dips() {
    return Collections.unmodifiableList(dips);
  }

  /** A dip's pair, faults, margin and current, to follow "Relay B". */
  static String describe(Dip dip) {
    return describe(dip.span(), dip.current(), dip.margin(), dip.place());
  }

  private void sweepBetween(Span span) {
    var sweep = new Sweep(span, devices.get(span.primary()), devices.get(span.backup()));
    double worst = sweep.worst();
    if (worst > 0 && worst < 1 && Double.isFinite(sweep.margin(worst))) {
      double current = span.primaryCurrent(worst);
      dips.add(
          new Dip(span, current, sweep.margin(worst), place(span, worst), sweep.leastSpare() < 0));
    }
    for (Stretch stretch : sweep.shortfalls()) {
      double at = telling(span, sweep, stretch);
      String text =
          "Relay %s %s. The CTI is missed from %s."
              .formatted(
                  name(span.backup()),
                  describe(span, span.primaryCurrent(at), sweep.margin(at), place(span, at)),
                  extent(span, stretch));
      add(Where.BETWEEN, span, stretch, at, sweep.margin(at), text);
    }
  }

  private void sweepBelow(Span span) {
    Characteristic primary = devices.get(span.primary());
    var sweep = new Sweep(span, primary, devices.get(span.backup()));
    for (Stretch stretch : sweep.shortfalls()) {
      double from = span.primaryCurrent(stretch.from());
      if (span.primaryCurrent(stretch.to()) > from * (1 + SAME)) {
        double at = telling(span, sweep, stretch);
        double margin = sweep.margin(at);
        String text =
            "Relay %s trips before relay %s from %s, below their weakest fault, %s at %s A."
                .formatted(
                    name(span.backup()),
                    name(span.primary()),
                    extent(span, stretch),
                    span.strong().fault().label(),
                    amperes(span.strong().primaryCurrent()));
        if (Double.isFinite(margin)) {
          text +=
              " The margin is %s s at %s A."
                  .formatted(seconds(margin), amperes(span.primaryCurrent(at)));
        }
        if (from * (1 + SAME) < primary.leastCurrent()) {
          text +=
              " Relay %s does not pick up below %s A."
                  .formatted(name(span.primary()), amperes(primary.leastCurrent()));
        }
        add(Where.BELOW, span, stretch, at, margin, text);
      }
    }
  }

  // Towards the primary's pickup the margin falls without limit, so the worst would tell nothing.
  private double telling(Span span, Sweep sweep, Stretch stretch) {
    double pickup = sweep.positionOf(devices.get(span.primary()).leastCurrent() * (1 + SAME));
    if (stretch.worst() > pickup) {
      return stretch.worst();
    }
    double from = stretch.to() > pickup ? Math.max(stretch.from(), pickup) : stretch.from();
    return (from + stretch.to()) / 2;
  }

  private String place(Span span, double position) {
    double ofPrimary = devices.get(span.primary()).elements().highSetCurrent();
    double ofBackup = devices.get(span.backup()).elements().highSetCurrent();
    double current = span.primaryCurrent(position);
    if (current < ofPrimary && current * (1 + SAME) > ofPrimary) {
      return "just under the high-set of " + name(span.primary());
    }
    boolean atBackups = Math.abs(span.backupCurrent(position) / ofBackup - 1) < SAME;
    return atBackups ? "at the high-set of " + name(span.backup()) : "";
  }

  private void add(Where where, Span span, Stretch stretch, double at, double margin, String text) {
    found.add(
        new Crossing(
            where,
            span.strong().fault().scenario(),
            name(span.primary()),
            name(span.backup()),
            span.primaryCurrent(stretch.from()),
            span.primaryCurrent(stretch.to()),
            span.primaryCurrent(at),
            margin,
            text));
  }

  private static String describe(Span span, double current, double margin, String place) {
    String outcome =
        Double.isFinite(margin)
            ? "with a margin of %s s".formatted(seconds(margin))
            : "but alone picks up";
    return "backs up relay %s %s at %s A, %sbetween faults %s, where the CTI is %s s"
        .formatted(
            span.weak().fault().primary(),
            outcome,
            amperes(current),
            place.isEmpty() ? "" : place + " and ",
            span.faults(" and "),
            brief(span.cti()));
  }

  private static String extent(Span span, Stretch stretch) {
    return "%s A to %s A"
        .formatted(
            amperes(span.primaryCurrent(stretch.from())),
            amperes(span.primaryCurrent(stretch.to())));
  }

  private String name(int relay) {
    return relayCase.relays().get(relay).name();
  }

  /** Whole amperes, or three digits of a small current. */
  public static String amperes(double current) {
    return current >= 100
        ? String.valueOf(Math.round(current))
        : exact(BigDecimal.valueOf(current).round(new MathContext(3)).doubleValue());
  }

  // Rounded down, so that a margin that is short never reads as the CTI.
  private static String seconds(double margin) {
    return exact(Decimals.round(Decimals.denoise(margin), 4, RoundingMode.FLOOR));
  }
}
