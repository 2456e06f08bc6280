package io.github.jmetalmde.support;

/** Range checks whose errors name the value. Each returns what it checked. */
@Internal
public final class Require {
  private Require() {}

  public static int between(String name, int value, int least, int most) {
    return (int) between(name, (long) value, least, most);
  }

  public static long between(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(
          name + " must be from " + least + " to " + most + ", but got " + value + ".");
    }
    return value;
  }

  public static long atLeast(String name, long value, long least) {
    if (value < least) {
      throw new BadInputException(name + " must be at least " + least + ", but got " + value + ".");
    }
    return value;
  }

  public static int population(String algorithm, int size, int least) {
    if (size < least) {
      throw new BadInputException(
          algorithm + " needs a population of at least " + least + ", but got " + size + ".");
    }
    return between("population", size, least, Limits.POPULATION);
  }

  public static void fitsInMemory(int population, int dimension) {
    if ((long) population * dimension > Limits.COORDINATES) {
      throw new BadInputException(
          "population times dimension must be at most %s, but got %s times %s."
              .formatted(Limits.COORDINATES, population, dimension));
    }
  }

  public static double probability(String name, double value) {
    return check(value >= 0 && value <= 1, name, "from 0 to 1", value);
  }

  public static double positive(String name, double value) {
    return check(value > 0 && Double.isFinite(value), name, "a finite number above 0", value);
  }

  public static double nonNegative(String name, double value) {
    return check(value >= 0 && Double.isFinite(value), name, "a finite number, 0 or more", value);
  }

  public static double finite(String name, double value) {
    return check(Double.isFinite(value), name, "a finite number", value);
  }

  private static double check(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new BadInputException(name + " must be " + rule + ", but got " + value + ".");
    }
    return value;
  }
}
