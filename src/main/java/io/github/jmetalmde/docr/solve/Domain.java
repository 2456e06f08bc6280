package io.github.jmetalmde.docr.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What is still open for one relay: for each of its curves, an interval of plug settings. */
final class Domain {
  private final double[] low;
  private final double[] high;

  private Domain(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  static Domain whole(Network network, int relay) {
    double[] low = new double[network.relays[relay].curves().size()];
    double[] high = new double[low.length];
    Arrays.fill(low, network.lowPlug[relay]);
    Arrays.fill(high, network.highPlug[relay]);
    return new Domain(low, high);
  }

  int curves() {
    return low.length;
  }

  boolean allows(int curve) {
    return low[curve] <= high[curve];
  }

  boolean isEmpty() {
    return IntStream.range(0, curves()).noneMatch(this::allows);
  }

  double low(int curve) {
    return low[curve];
  }

  double high(int curve) {
    return high[curve];
  }

  /** The part in which the plug is from {@code least} to {@code most}. */
  Domain within(double least, double most) {
    return new Domain(
        Arrays.stream(low).map(plug -> Math.max(plug, least)).toArray(),
        Arrays.stream(high).map(plug -> Math.min(plug, most)).toArray());
  }

  /** This domain with other ends for one curve; the same object if they are its own. */
  Domain with(int curve, double least, double most) {
    if (least == low[curve] && most == high[curve]) {
      return this;
    }
    var changed = new Domain(low.clone(), high.clone());
    changed.low[curve] = least;
    changed.high[curve] = most;
    return changed;
  }

  Domain only(int curve) {
    double[] highs = new double[high.length];
    highs[curve] = high[curve];
    return new Domain(low, highs);
  }

  Domain without(int curve) {
    double[] highs = high.clone();
    highs[curve] = 0;
    return new Domain(low, highs);
  }
}
