package io.github.jmetalmde.operator;

/** MDE4: classic DE with the given probability, otherwise MDE1. */
record MixedScheme(double classicProbability) implements MutationScheme {
  static final double PAPER_PROBABILITY = 0.2;

  static void mutate(Donors x, double[] mutant, double classicProbability) {
    if (x.uniform() < classicProbability) {
      Scheme.DE.mutate(x, mutant);
    } else {
      Scheme.MDE1.mutate(x, mutant);
    }
  }

  @Override
  public void mutate(Donors x, double[] mutant) {
    mutate(x, mutant, classicProbability);
  }

  @Override
  public String name() {
    return Scheme.MDE4.name();
  }

  @Override
  public int randomMembers() {
    return Scheme.MDE4.randomMembers();
  }
}
