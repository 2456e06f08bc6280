package io.github.jmetalmde.study.result;

import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.support.Internal;
import java.util.Map;

/**
 * What the statistics need to know beside the runs.
 *
 * @param zeroError the largest error that counts as 0
 * @param suiteProblems by label, the study's problems that belong to a suite
 */
@Internal
public record Scoring(double zeroError, Map<String, SuiteProblem> suiteProblems) {
  public static final Scoring PLAIN = new Scoring(0, Map.of());

  /** A problem's place in its suite. */
  public record SuiteProblem(Suite suite, String name, int dimension) {}

  public Scoring withZeroError(double error) {
    return new Scoring(error, suiteProblems);
  }
}
