package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.stream.IntStream;

/** What is still open for one relay: for each of its curves, an interval of plug settings. */
final class Domain {
  /** Each curve's lowest plug, followed by its highest. */
  private final double[] ends;

  private Domain(double[] ends) {
    this.ends = ends;
  }

  static Domain whole(Network network, int relay) {
    double[] ends = new double[2 * network.choices[relay]];
    for (int at = 0; at < ends.length; at += 2) {
      ends[at] = network.lowPlug[relay];
      ends[at + 1] = network.highPlug[relay];
    }
    return new Domain(ends);
  }

  int curves() {
    return ends.length / 2;
  }

  boolean allows(int curve) {
    return low(curve) <= high(curve);
  }

  boolean isEmpty() {
    return IntStream.range(0, curves()).noneMatch(this::allows);
  }

  double low(int curve) {
    return ends[2 * curve];
  }

  double high(int curve) {
    return ends[2 * curve + 1];
  }

  /** The part in which the plug is from {@code least} to {@code most}. */
  Domain within(double least, double most) {
    double[] part = new double[ends.length];
    for (int curve = 0; curve < curves(); curve++) {
      part[2 * curve] = Math.max(low(curve), least);
      part[2 * curve + 1] = Math.min(high(curve), most);
    }
    return new Domain(part);
  }

  /** This domain with other ends for one curve; the same object if they are its own. */
  Domain with(int curve, double least, double most) {
    if (least == low(curve) && most == high(curve)) {
      return this;
    }
    double[] changed = ends.clone();
    changed[2 * curve] = least;
    changed[2 * curve + 1] = most;
    return new Domain(changed);
  }

  Domain only(int curve) {
    Domain part = this;
    for (int other = 0; other < curves(); other++) {
      part = other == curve ? part : part.without(other);
    }
    return part;
  }

  Domain without(int curve) {
    return with(curve, low(curve), 0);
  }
}
