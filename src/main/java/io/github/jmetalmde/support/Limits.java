package io.github.jmetalmde.support;

/** Sizes far above real use. Anything beyond them is refused before memory or time is spent. */
@Internal
public final class Limits {
  public static final int DIMENSION = 100_000;
  public static final int POPULATION = 1_000_000;

  /** Population times dimension: 400 MB for one copy of the population. */
  public static final long COORDINATES = 50_000_000;

  /** Runs of one algorithm on one problem. */
  public static final int RUNS = 100_000;

  /** In one study, after lists of values are expanded. Its tests compare every two algorithms. */
  public static final int ALGORITHMS = 250;

  public static final int PROBLEMS = 5_000;
  public static final int STUDY_RUNS = 1_000_000;
  public static final int STUDY_FILE_BYTES = 4 << 20;
  public static final int THREADS = 1_024;

  /** Less than a study holds for one algorithm on one problem, which was measured at 870. */
  public static final long BYTES_PER_PAIR = 700;

  /** Less than it holds for each of their runs, which was measured at over 600. */
  public static final long BYTES_PER_RUN = 300;

  private Limits() {}
}
