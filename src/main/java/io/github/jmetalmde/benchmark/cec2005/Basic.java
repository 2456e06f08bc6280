package io.github.jmetalmde.benchmark.cec2005;

import static io.github.jmetalmde.benchmark.Trig.oneMinusCosTwoPi;

import java.util.stream.IntStream;

/** The functions that the suite shifts, rotates and blends. Each has the minimum 0. */
enum Basic {
  SPHERE {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += z[j] * z[j];
      }
      return sum;
    }
  },

  /** Schwefel's problem 1.2: the squares of the running sums. */
  RUNNING_SUMS {
    @Override
    double at(double[] z, int n) {
      double running = 0;
      double sum = 0;
      for (int j = 0; j < n; j++) {
        running += z[j];
        sum += running * running;
      }
      return sum;
    }
  },

  /** Squares whose weights rise geometrically from 1 to a million. */
  ELLIPTIC {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      for (int j = n - 1; j >= 0; j--) {
        sum = sum * ELLIPTIC_RATIO[n] + z[j] * z[j];
      }
      return sum;
    }
  },

  LARGEST_SIZE {
    @Override
    double at(double[] z, int n) {
      double largest = 0;
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(z[j]));
      }
      return largest;
    }
  },

  /** Its minimum is at all ones. */
  ROSENBROCK {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      for (int j = 1; j < n; j++) {
        sum += valley(z[j - 1], z[j]);
      }
      return sum;
    }
  },

  GRIEWANK {
    @Override
    double at(double[] z, int n) {
      double squares = 0;
      double cosines = 1;
      for (int j = 0; j < n; j++) {
        squares += z[j] * z[j];
        cosines *= 1 - oneMinusCosTwoPi(z[j] * GRIEWANK_TURNS[j]);
      }
      return squares / 4000 + (1 - cosines);
    }
  },

  ACKLEY {
    @Override
    double at(double[] z, int n) {
      double funnel = Math.exp(-0.2 * Math.sqrt(SPHERE.at(z, n) / n));
      return 20 * (1 - funnel) + Math.E * (1 - Math.exp(-ripples(z, n) / n));
    }
  },

  RASTRIGIN {
    @Override
    double at(double[] z, int n) {
      return SPHERE.at(z, n) + 10 * ripples(z, n);
    }
  },

  STEPPED_RASTRIGIN {
    @Override
    double at(double[] z, int n) {
      return RASTRIGIN.at(step(z, n), n);
    }
  },

  /**
   * Σ 2^−k·(1 − cos(2π·3^k·z)) for k from 0 to 20, which equals the suite's form because 3^k is
   * odd. Each term follows from the one before by the triple-angle formula. That can multiply a
   * rounding error by 9, so every seventh term is computed afresh.
   */
  WEIERSTRASS {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        double low = oneMinusCosTwoPi(z[j]);
        double middle = oneMinusCosTwoPi(z[j] * THREE_TO_THE_7);
        double high = oneMinusCosTwoPi(z[j] * (THREE_TO_THE_7 * THREE_TO_THE_7));
        double terms = low + 0x1p-7 * middle + 0x1p-14 * high;
        double weight = 1;
        for (int k = 1; k < 7; k++) {
          low = tripled(low);
          middle = tripled(middle);
          high = tripled(high);
          weight *= 0.5;
          terms += weight * (low + 0x1p-7 * middle + 0x1p-14 * high);
        }
        sum += terms;
      }
      return sum;
    }
  },

  /** Griewank of Rosenbrock of each pair of neighbours in a ring. Its minimum is at all ones. */
  GRIEWANK_OF_ROSENBROCK {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      double previous = z[n - 1];
      for (int j = 0; j < n; j++) {
        double inner = valley(previous, z[j]);
        sum += inner * inner / 4000 + oneMinusCosTwoPi(inner * TURNS_PER_RADIAN);
        previous = z[j];
      }
      return sum;
    }
  },

  /** Schaffer's F6 of each pair of neighbours in a ring. */
  SCHAFFER {
    @Override
    double at(double[] z, int n) {
      double sum = 0;
      double previous = z[n - 1];
      for (int j = 0; j < n; j++) {
        double squares = previous * previous + z[j] * z[j];
        double twiceSineSquared = oneMinusCosTwoPi(Math.sqrt(squares) * (2 * TURNS_PER_RADIAN));
        double damping = 1 + 0.001 * squares;
        sum += 1 + (twiceSineSquared - 1) / (damping * damping);
        previous = z[j];
      }
      return sum / 2;
    }
  },

  STEPPED_SCHAFFER {
    @Override
    double at(double[] z, int n) {
      return SCHAFFER.at(step(z, n), n);
    }
  };

  static final double TURNS_PER_RADIAN = 1 / (2 * Math.PI);

  private static final double THREE_TO_THE_7 = 2187;
  private static final double[] GRIEWANK_TURNS =
      IntStream.rangeClosed(1, Cec2005.MOST_VARIABLES)
          .mapToDouble(i -> TURNS_PER_RADIAN / Math.sqrt(i))
          .toArray();
  private static final double[] ELLIPTIC_RATIO =
      IntStream.rangeClosed(0, Cec2005.MOST_VARIABLES)
          .mapToDouble(n -> Math.pow(1e6, 1.0 / Math.max(1, n - 1)))
          .toArray();

  /** The value at the first {@code n} entries of {@code z}, which it may overwrite. */
  abstract double at(double[] z, int n);

  /** The nearest multiple of a half, ties away from 0; within a half of the centre, the value. */
  static double stepped(double value, double centre) {
    return Math.abs(value - centre) < 0.5
        ? value
        : Math.copySign(Math.floor(2 * Math.abs(value) + 0.5) / 2, value);
  }

  private static double[] step(double[] z, int n) {
    for (int j = 0; j < n; j++) {
      z[j] = stepped(z[j], 0);
    }
    return z;
  }

  private static double ripples(double[] z, int n) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += oneMinusCosTwoPi(z[j]);
    }
    return sum;
  }

  private static double valley(double one, double next) {
    double across = one * one - next;
    return 100 * across * across + (one - 1) * (one - 1);
  }

  /** 1 − cos 3θ from 1 − cos θ. */
  private static double tripled(double oneMinusCos) {
    double factor = 3 - (oneMinusCos + oneMinusCos);
    return oneMinusCos * factor * factor;
  }
}
