package io.github.jmetalmde.operator;

import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;

/**
 * The paper's mutation schemes: the classic ones of Eqs. 1 to 5, and MDE1 to MDE5 of Table 1.
 * Absolute values apply to each coordinate.
 */
public enum Scheme implements MutationScheme {
  /** Classic DE, rand/1: x(r1) + F·(x(r2) − x(r3)). */
  DE(3) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDifference(x, mutant, x.random(0), x.random(1), x.random(2));
    }
  },

  /** x(r1) + F·(x(r2) − x(r3)) + F·(x(r4) − x(r5)). */
  RAND_2(5) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      DE.mutate(x, mutant);
      addDifference(x, mutant, mutant, x.random(3), x.random(4));
    }
  },

  /** x(best) + F·(x(r1) − x(r2)). */
  BEST_1(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDifference(x, mutant, x.best(), x.random(0), x.random(1));
    }
  },

  /** x(best) + F·(x(r1) − x(r2)) + F·(x(r3) − x(r4)). */
  BEST_2(4) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      BEST_1.mutate(x, mutant);
      addDifference(x, mutant, mutant, x.random(2), x.random(3));
    }
  },

  /** x(r1) + F·(x(best) − x(r2)) + F·(x(r3) − x(r4)). */
  RAND_TO_BEST_1(4) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDifference(x, mutant, x.random(0), x.best(), x.random(1));
      addDifference(x, mutant, mutant, x.random(2), x.random(3));
    }
  },

  /** x(r1) + L·|x(r1) − x(r2)|. */
  MDE1(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDistance(x, mutant, x.random(0), x.random(0), x.random(1));
    }
  },

  /** x(best) + L·|x(r1) − x(r2)|. */
  MDE2(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDistance(x, mutant, x.best(), x.random(0), x.random(1));
    }
  },

  /**
   * The better of x(r1) + L·|x(r1) − x(r2)| and x(r2) + L·|x(r1) − x(r2)|. With the trial, that
   * makes three evaluations for each target.
   */
  MDE3(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDistance(x, mutant, x.random(x.candidate()), x.random(0), x.random(1));
    }

    @Override
    public int candidates() {
      return 2;
    }
  },

  /** {@link #DE} with probability 0.2, otherwise {@link #MDE1}. */
  MDE4(3) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      MixedScheme.mutate(x, mutant, MixedScheme.PAPER_PROBABILITY);
    }
  },

  /** x(r1) + L·|x(best) − x(r2)|. */
  MDE5(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDistance(x, mutant, x.random(0), x.best(), x.random(1));
    }
  },

  /** x + F·(x(best) − x) + F·(x(r1) − x(r2)), x being the target. It is not in the paper. */
  CURRENT_TO_BEST_1(2) {
    @Override
    public void mutate(Donors x, double[] mutant) {
      addDifference(x, mutant, x.target(), x.best(), x.target());
      addDifference(x, mutant, mutant, x.random(0), x.random(1));
    }
  };

  private final int randomMembers;

  Scheme(int randomMembers) {
    this.randomMembers = randomMembers;
  }

  /** {@link #MDE4} with another probability of taking {@link #DE}: the paper's P_MDE. */
  public static MutationScheme mde4(double classicProbability) {
    return new MixedScheme(Require.probability("p_mde", classicProbability));
  }

  /** The other classic schemes go by names such as {@code DE-rand-2}. */
  @Override
  public String algorithmName() {
    return this == DE || usesLaplace() ? name() : "DE-" + Names.of(this);
  }

  @Override
  public int randomMembers() {
    return randomMembers;
  }

  @Override
  public boolean usesBest() {
    return switch (this) {
      case BEST_1, BEST_2, RAND_TO_BEST_1, CURRENT_TO_BEST_1, MDE2, MDE5 -> true;
      case DE, RAND_2, MDE1, MDE3, MDE4 -> false;
    };
  }

  @Override
  public boolean usesLaplace() {
    return switch (this) {
      case MDE1, MDE2, MDE3, MDE4, MDE5 -> true;
      case DE, RAND_2, BEST_1, BEST_2, RAND_TO_BEST_1, CURRENT_TO_BEST_1 -> false;
    };
  }

  @Override
  public boolean usesF() {
    return switch (this) {
      case DE, RAND_2, BEST_1, BEST_2, RAND_TO_BEST_1, CURRENT_TO_BEST_1, MDE4 -> true;
      case MDE1, MDE2, MDE3, MDE5 -> false;
    };
  }

  private static void addDifference(
      Donors x, double[] mutant, double[] base, double[] a, double[] b) {
    double f = x.f();
    for (int k = 0; k < x.coordinates(); k++) {
      int j = x.coordinate(k);
      mutant[j] = base[j] + f * (a[j] - b[j]);
    }
  }

  private static void addDistance(
      Donors x, double[] mutant, double[] base, double[] a, double[] b) {
    for (int k = 0; k < x.coordinates(); k++) {
      int j = x.coordinate(k);
      mutant[j] = base[j] + x.laplace(j) * Math.abs(a[j] - b[j]);
    }
  }
}
