package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Makes seeds: from jMetal's global generator, or one from another. */
@Internal
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Seeds() {}

  /** 64 bits drawn from {@link JMetalRandom}, so that seeding jMetal as usual takes effect. */
  public static long fromJmetal() {
    return derive(Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble()), 0);
  }

  /** Output number {@code index} of SplitMix64 started at {@code seed}, in constant time. */
  public static long derive(long seed, long index) {
    long bits = seed + (index + 1) * GOLDEN_GAMMA;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** The number in [0, 1) that the top 53 of {@code bits} spell. */
  public static double uniform(long bits) {
    return (bits >>> 11) * 0x1.0p-53;
  }
}
