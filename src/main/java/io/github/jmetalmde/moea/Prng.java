package io.github.jmetalmde.moea;

import java.util.function.Supplier;
import org.moeaframework.core.PRNG;
import org.moeaframework.parallel.util.ThreadLocalMersenneTwister;

/** Seeds MOEA's {@link PRNG} for one thread. A generator that the user installed is left alone. */
final class Prng {
  private Prng() {}

  static long nextSeed() {
    return PRNG.getRandom().nextLong();
  }

  static void seed(long seed) {
    // Any other generator may be shared, and seeding it would make other threads repeat draws.
    if (PRNG.getRandom() instanceof ThreadLocalMersenneTwister) {
      PRNG.setSeed(seed);
    }
  }

  /** Calls {@code work} under {@code seed}. Later draws depend on the caller's seed alone. */
  static <T> T seeded(long seed, Supplier<T> work) {
    long afterwards = nextSeed();
    seed(seed);
    try {
      return work.get();
    } finally {
      seed(afterwards);
    }
  }
}
