package io.github.jmetalmde.benchmark.bbob;

import io.github.jmetalmde.benchmark.Elementary;
import io.github.jmetalmde.benchmark.Trig;

/** The formulas of the functions, each in its own coordinates. */
final class Shapes {
  /** Where x·sin √x is greatest on [0, 500], in hundreds, and its value there. */
  static final double SCHWEFEL_PEAK = 4.2096874637;

  private static final double SCHWEFEL_HEIGHT = 418.9828872724339;

  private Shapes() {}

  static Shape ellipsoid(double[] weights) {
    return (z, spare) -> {
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += weights[i] * z[i] * z[i];
      }
      return sum;
    };
  }

  /** first·z₁² + others·Σ zᵢ². */
  static Shape oneAxisApart(double first, double others) {
    return (z, spare) -> first * z[0] * z[0] + others * squaresFrom(1, z);
  }

  static double sharpRidge(double[] z, double[] spare) {
    return z[0] * z[0] + 100 * Math.sqrt(squaresFrom(1, z));
  }

  static double rastrigin(double[] z, double[] spare) {
    return ripples(z) + squaresFrom(0, z);
  }

  /** Every other coordinate is ten times as steep on its positive side. */
  static double buecheRastrigin(double[] z, double[] spare) {
    for (int i = 0; i < z.length; i += 2) {
      z[i] *= z[i] > 0 ? 10 : 1;
    }
    return rastrigin(z, spare);
  }

  /** Falls towards the upper bounds, and is flat beyond them. */
  static Shape slope(double[] steepness) {
    return (z, spare) -> {
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += steepness[i] * Math.max(0, BbobProblem.BOUND - z[i]);
      }
      return sum;
    };
  }

  static Shape sector(double[] minimum) {
    return (z, spare) -> {
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += (z[i] * minimum[i] > 0 ? 1e4 : 1) * z[i] * z[i];
      }
      return Elementary.power(Step.oscillate(sum), 0.9);
    };
  }

  /** Plateaus of width 1, and of 0.1 near the minimum, with a faint slope on the lowest. */
  static Shape steps(Step rotate, Shape ellipsoid) {
    return (z, spare) -> {
      double faint = 1e-4 * Math.abs(z[0]);
      for (int i = 0; i < z.length; i++) {
        z[i] = Math.abs(z[i]) > 0.5 ? Math.floor(z[i] + 0.5) : Math.floor(10 * z[i] + 0.5) / 10;
      }
      rotate.apply(z, spare);
      return 0.1 * Math.max(faint, ellipsoid.at(z, spare));
    };
  }

  static double rosenbrock(double[] z, double[] spare) {
    double sum = 0;
    for (int i = 1; i < z.length; i++) {
      sum += valley(z[i - 1], z[i]);
    }
    return sum;
  }

  static double griewankOfRosenbrock(double[] z, double[] spare) {
    double sum = 0;
    for (int i = 1; i < z.length; i++) {
      double s = valley(z[i - 1], z[i]);
      sum += s / 4000 + Elementary.oneMinusCos(s);
    }
    return 10 * sum / (z.length - 1);
  }

  static double differentPowers(double[] z, double[] spare) {
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      sum += Elementary.power(Math.abs(z[i]), 2 + 4.0 * i / (z.length - 1));
    }
    return Math.sqrt(sum);
  }

  /** Each term is taken from its own minimum: cos(2π·3ᵏ(z + ½)) + 1 = 1 − cos(2π·3ᵏz). */
  static double weierstrass(double[] z, double[] spare) {
    double sum = 0;
    for (double value : z) {
      double weight = 1;
      double frequency = 1;
      for (int k = 0; k < 12; k++) {
        sum += weight * Trig.oneMinusCosTwoPi(frequency * value);
        weight *= 0.5;
        frequency *= 3;
      }
    }
    double mean = sum / z.length;
    return 10 * mean * mean * mean;
  }

  static double schaffer(double[] z, double[] spare) {
    double sum = 0;
    for (int i = 1; i < z.length; i++) {
      double squared = z[i - 1] * z[i - 1] + z[i] * z[i];
      double sine = Elementary.sin(50 * Elementary.power(squared, 0.1));
      sum += Math.sqrt(Math.sqrt(squared)) * (1 + sine * sine);
    }
    double mean = sum / (z.length - 1);
    return mean * mean;
  }

  /** Takes coordinates that are 0 at the minimum, and couples each to the one before. */
  static Shape schwefel(double[] stretch) {
    return (z, spare) -> {
      double sum = 0;
      for (int i = z.length - 1; i >= 0; i--) {
        double coupled = i == 0 ? z[i] : z[i] + 0.25 * z[i - 1];
        z[i] = 100 * (stretch[i] * coupled + SCHWEFEL_PEAK);
        sum += SCHWEFEL_HEIGHT - z[i] * Elementary.sin(Math.sqrt(Math.abs(z[i])));
      }
      // Rounding at the minimum must not give a value below it.
      return 0.01 * Math.max(0, sum / z.length + squaredExcess(z, 500));
    };
  }

  static Shape katsuura(int n) {
    double exponent = 10 / StrictMath.pow(n, 1.2);
    return (z, spare) -> {
      double logOfProduct = 0;
      for (int i = 0; i < n; i++) {
        double sum = 0;
        double scaled = z[i];
        double weight = 1;
        for (int j = 0; j < 32; j++) {
          scaled *= 2;
          weight *= 0.5;
          sum += weight * Math.abs(scaled - Math.rint(scaled));
        }
        logOfProduct += Elementary.log(1 + (i + 1) * sum);
      }
      return 10.0 / n / n * (StrictMath.exp(exponent * logOfProduct) - 1);
    };
  }

  /** A narrow funnel at 0 and a wider, higher one, under Rastrigin's ripples. */
  static Shape twoFunnels(int n, double centre, Step twist) {
    double width = 1 - 1 / (2 * Math.sqrt(n + 20.0) - 8.2);
    double apart = centre + Math.sqrt((centre * centre - 1) / width);
    return (z, spare) -> {
      double toOther = 0;
      for (double value : z) {
        toOther += (value + apart) * (value + apart);
      }
      double funnel = Math.min(squaresFrom(0, z), n + width * toOther);
      twist.apply(z, spare);
      return funnel + ripples(z);
    };
  }

  /** The squared distance from the cube [−bound, bound]. */
  static double squaredExcess(double[] x, double bound) {
    double sum = 0;
    for (double value : x) {
      double excess = Math.abs(value) - bound;
      sum += excess > 0 ? excess * excess : 0;
    }
    return sum;
  }

  private static double valley(double a, double b) {
    double across = a * a - b;
    return 100 * across * across + (a - 1) * (a - 1);
  }

  private static double ripples(double[] z) {
    double sum = 0;
    for (double value : z) {
      sum += Trig.oneMinusCosTwoPi(value);
    }
    return 10 * sum;
  }

  private static double squaresFrom(int first, double[] z) {
    double sum = 0;
    for (int i = first; i < z.length; i++) {
      sum += z[i] * z[i];
    }
    return sum;
  }
}
