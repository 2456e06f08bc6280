package io.github.jmetalmde.study.input;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about results that do not say it themselves.
 *
 * @param maximize indicators for which higher is better
 * @param zeroError the largest error that counts as 0; null for a study's own, or else 0
 * @param columns the headings of the values to read; empty to let the headings decide
 * @param values what a table's values are, beside a study; null to let the values decide
 */
@Internal
public record Reading(
    List<String> maximize,
    boolean higherIsBetter,
    @Nullable Double zeroError,
    List<String> columns,
    @Nullable Kind values) {
  public static final Reading PLAIN = new Reading(List.of(), false, null, List.of(), null);

  /** What a number says of a run. */
  public enum Kind {
    ERRORS,
    OBJECTIVES
  }

  public Reading {
    if (zeroError != null) {
      Require.nonNegative("--zero-error", zeroError);
    }
  }
}
