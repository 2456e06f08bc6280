package io.github.jmetalmde.problem;

import io.github.jmetalmde.support.Internal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/**
 * Stands behind {@link JMetalRandom} while runs are going, and gives each run's thread a generator
 * of its own. So algorithms and problems that draw from jMetal's global generator repeat exactly,
 * however many run at once. Other threads keep the generator that they had.
 */
@Internal
public final class RunRandom implements PseudoRandomGenerator {
  private static final ThreadLocal<@Nullable PseudoRandomGenerator> OWN = new ThreadLocal<>();
  private static int activeRuns;

  private final PseudoRandomGenerator shared;

  private RunRandom(PseudoRandomGenerator shared) {
    this.shared = shared;
  }

  /** Calls {@code run} with this thread's draws fixed by {@code seed}. */
  public static <T> T seeded(long seed, Supplier<T> run) {
    // A fork-join worker that waits inside one run may be handed another meanwhile.
    PseudoRandomGenerator outer = OWN.get();
    OWN.set(new JavaRandomGenerator(Seeds.derive(seed, 2)));
    enter();
    try {
      return run.get();
    } finally {
      leave();
      OWN.set(outer);
    }
  }

  private static synchronized void enter() {
    activeRuns++;
    JMetalRandom global = JMetalRandom.getInstance();
    if (!(global.getRandomGenerator() instanceof RunRandom)) {
      global.setRandomGenerator(new RunRandom(global.getRandomGenerator()));
    }
  }

  private static synchronized void leave() {
    JMetalRandom global = JMetalRandom.getInstance();
    if (--activeRuns == 0 && global.getRandomGenerator() instanceof RunRandom standIn) {
      global.setRandomGenerator(standIn.shared);
    }
  }

  private PseudoRandomGenerator generator() {
    PseudoRandomGenerator own = OWN.get();
    return own == null ? shared : own;
  }

  @Override
  public int nextInt(int lowerBound, int upperBound) {
    return generator().nextInt(lowerBound, upperBound);
  }

  @Override
  public double nextDouble(double lowerBound, double upperBound) {
    return generator().nextDouble(lowerBound, upperBound);
  }

  @Override
  public double nextDouble() {
    return generator().nextDouble();
  }

  @Override
  public void setSeed(long seed) {
    generator().setSeed(seed);
  }

  @Override
  public long getSeed() {
    return generator().getSeed();
  }

  @Override
  public String getName() {
    return generator().getName();
  }
}
