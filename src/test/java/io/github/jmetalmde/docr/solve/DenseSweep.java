package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.TimePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Times and margins from their definitions, by sampling, with none of the product's code. */
final class DenseSweep {
  private static final int ZOOMS = 9;

  /** A pair from one fault to the next, with the currents of the primary and then the backup. */
  record Leg(
      String scenario,
      int primary,
      int backup,
      List<Double> weak,
      List<Double> strong,
      double cti) {
    double current(int side, double share) {
      return weak.get(side) * Math.exp(share * Math.log(strong.get(side) / weak.get(side)));
    }
  }

  final List<Leg> between = new ArrayList<>();

  /** Down to 1 A, which is below every pickup in these tests. */
  final List<Leg> below = new ArrayList<>();

  private final RelayCase relayCase;

  DenseSweep(RelayCase relayCase) {
    this.relayCase = relayCase;
    List<String> names = relayCase.relays().stream().map(Relay::name).toList();
    Map<List<String>, TreeMap<Double, List<Double>>> zones = new LinkedHashMap<>();
    for (Fault fault : relayCase.faults()) {
      for (Backup backup : fault.backups()) {
        var point = List.of(fault.current(), backup.current(), relayCase.rules().ctiOf(backup));
        zones
            .computeIfAbsent(
                List.of(fault.scenario(), fault.primary(), backup.relay()), k -> new TreeMap<>())
            .merge(
                fault.current(),
                point,
                (a, b) -> a.get(1) + a.get(2) > b.get(1) + b.get(2) ? a : b);
      }
    }
    zones.forEach(
        (key, points) -> {
          int primary = names.indexOf(key.get(1));
          int backup = names.indexOf(key.get(2));
          List<List<Double>> ends = List.copyOf(points.values());
          List<Double> least = List.of(1.0, ends.get(0).get(1) / ends.get(0).get(0));
          below.add(new Leg(key.get(0), primary, backup, least, ends.get(0), 0));
          joinAcrossAGap(zones, key, ends.get(0))
              .map(
                  from ->
                      new Leg(
                          key.get(0),
                          primary,
                          backup,
                          from,
                          ends.get(0),
                          Math.min(from.get(2), ends.get(0).get(2))))
              .ifPresent(between::add);
          for (int at = 1; at < ends.size(); at++) {
            double cti = Math.min(ends.get(at - 1).get(2), ends.get(at).get(2));
            between.add(new Leg(key.get(0), primary, backup, ends.get(at - 1), ends.get(at), cti));
          }
        });
  }

  /** The strongest fault of the pair's other scenario, if all of it is weaker than this one. */
  private static Optional<List<Double>> joinAcrossAGap(
      Map<List<String>, TreeMap<Double, List<Double>>> zones,
      List<String> key,
      List<Double> weakest) {
    var other = List.of(key.get(0).isEmpty() ? "outage" : "", key.get(1), key.get(2));
    return Optional.ofNullable(zones.get(other))
        .map(points -> points.lastEntry().getValue())
        .filter(strongest -> strongest.get(0) < weakest.get(0));
  }

  double seconds(int r, Setting setting, double current) {
    Relay relay = relayCase.relays().get(r);
    Curve curve = setting.curve();
    double multiple = current / (setting.plug() * relay.ctRatio());
    double time = Double.POSITIVE_INFINITY;
    if (curve.isTable()) {
      time = onTable(curve.points(), current);
    } else if (multiple > 1 + 1e-9) {
      double power = Math.pow(Math.min(multiple, relayCase.rules().maxMultiple()), curve.p());
      time = setting.dial() * (curve.a() / (power - 1) + curve.b());
    }
    Elements elements = relay.elements();
    time += elements.addedDelay();
    return current >= elements.highSetCurrent() ? Math.min(time, elements.highSetTime()) : time;
  }

  /** +∞ where the backup stays still. */
  double margin(Leg leg, Setting primary, Setting backup, double share) {
    double late = seconds(leg.backup(), backup, leg.current(1, share));
    return Double.isFinite(late)
        ? late - seconds(leg.primary(), primary, leg.current(0, share))
        : late;
  }

  boolean holds(Leg leg, Setting primary, Setting backup) {
    return IntStream.range(1, 20)
            .allMatch(i -> margin(leg, primary, backup, i / 20.0) >= leg.cti() - 1e-9)
        && leastMargin(leg, primary, backup, 100) >= leg.cti() - 1e-9;
  }

  /** Samples the inside of a leg, and then ever more closely round each sample that is a dip. */
  double leastMargin(Leg leg, Setting primary, Setting backup, int samples) {
    DoubleUnaryOperator margin =
        share -> margin(leg, primary, backup, Math.max(1e-12, Math.min(share, 1 - 1e-12)));
    double[] sampled =
        IntStream.rangeClosed(0, samples)
            .mapToDouble(i -> margin.applyAsDouble((double) i / samples))
            .toArray();
    double least = Arrays.stream(sampled).min().orElseThrow();
    for (int i = 0; i <= samples; i++) {
      boolean dip =
          (i == 0 || sampled[i] < sampled[i - 1]) && (i == samples || sampled[i] <= sampled[i + 1]);
      if (dip) {
        least = Math.min(least, zoom(margin, (double) i / samples, 1.0 / samples));
      }
    }
    return least;
  }

  private static double zoom(DoubleUnaryOperator margin, double start, double width) {
    double centre = start;
    double least = margin.applyAsDouble(centre);
    for (int level = 1; level <= ZOOMS; level++) {
      double from = centre;
      for (int step = -8; step <= 8; step++) {
        double share = from + step * width / Math.pow(8, level);
        double value = margin.applyAsDouble(share);
        centre = value < least ? share : centre;
        least = Math.min(least, value);
      }
    }
    return least;
  }

  private static double onTable(List<TimePoint> points, double current) {
    double time = Double.POSITIVE_INFINITY;
    for (int at = 0; at < points.size() && current >= points.get(at).current(); at++) {
      TimePoint from = points.get(at);
      time = from.seconds();
      if (at + 1 < points.size()) {
        TimePoint to = points.get(at + 1);
        double share = Math.log(current / from.current()) / Math.log(to.current() / from.current());
        time = Math.pow(from.seconds(), 1 - share) * Math.pow(to.seconds(), share);
      }
    }
    return time;
  }
}
