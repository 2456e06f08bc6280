package io.github.jmetalmde.benchmark.cec2005;

/** One thread's working arrays, so that an evaluation allocates nothing. */
final class Scratch {
  private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(Scratch::new);

  final double[] rounded = new double[Cec2005.MOST_VARIABLES];
  final double[] shifted = new double[2 * Cec2005.MOST_VARIABLES];
  final double[] mapped = new double[Cec2005.MOST_VARIABLES];

  private Scratch() {}

  static Scratch ofThisThread() {
    return OWN.get();
  }
}
