package io.github.jmetalmde.operator;

/** Which coordinates a trial takes from the mutant. It always takes at least one. */
public enum Crossover {
  /** Each with probability CR, and one random coordinate for certain (the paper's Eq. 6). */
  BINOMIAL {
    @Override
    int choose(double rate, Draws draws, int[] chosen) {
      int dimension = chosen.length;
      int forced = draws.index(dimension);
      int count = 0;
      for (int first = 0; first < dimension; first += Long.SIZE) {
        long lanes = -1L >>> Math.max(0, first + Long.SIZE - dimension);
        long taken = coins(rate, lanes, draws);
        if (forced >= first && forced - first < Long.SIZE) {
          taken |= 1L << (forced - first);
        }
        for (; taken != 0; taken &= taken - 1) {
          chosen[count++] = first + Long.numberOfTrailingZeros(taken);
        }
      }
      return count;
    }
  },

  /** A stretch from a random start, wrapping round, that goes on with probability CR. */
  EXPONENTIAL {
    @Override
    int choose(double rate, Draws draws, int[] chosen) {
      int dimension = chosen.length;
      int j = draws.index(dimension);
      int count = 0;
      do {
        chosen[count++] = j;
        j = j + 1 == dimension ? 0 : j + 1;
      } while (count < dimension && draws.uniform() < rate);
      return count;
    }
  };

  /** Writes the coordinates to the front of {@code chosen}, and returns how many there are. */
  abstract int choose(double rate, Draws draws, int[] chosen);

  /**
   * Sets each bit of {@code lanes} with probability {@code rate}. It compares 64 uniform numbers
   * with the rate at once, one binary digit a step. Each step settles half of the open lanes, so 30
   * coins cost about six draws.
   */
  private static long coins(double rate, long lanes, Draws draws) {
    if (rate >= 1) {
      return lanes;
    }
    long below = 0;
    long open = lanes;
    for (long digits = (long) (rate * 0x1p63) << 1; open != 0 && digits != 0; digits <<= 1) {
      long settled = open & draws.bits();
      below |= settled & (digits >> (Long.SIZE - 1));
      open ^= settled;
    }
    return below;
  }
}
