package io.github.jmetalmde.run;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.Result;
import org.jspecify.annotations.Nullable;

/**
 * What some evaluations have come to.
 *
 * @param best null unless one of them was defined
 * @param failed how many threw, crashed, timed out or gave an undefined value
 */
@Internal
public record Standing(
    long evaluations, @Nullable Result best, long failed, @Nullable Result firstFailed) {
  static final Standing NONE = new Standing(0, null, 0, null);

  /** This standing, and one more evaluation. */
  Standing plus(Result result) {
    if (result.answer().defined()) {
      return new Standing(evaluations + 1, isBeatenBy(result) ? result : best, failed, firstFailed);
    }
    return new Standing(evaluations + 1, best, failed + 1, failed == 0 ? result : firstFailed);
  }

  Standing withoutFailures(long count) {
    return new Standing(
        evaluations - count, best, failed - count, failed == count ? null : firstFailed);
  }

  Standing withBest(Result result) {
    return new Standing(evaluations, result, failed, firstFailed);
  }

  public boolean isBeatenBy(Result result) {
    return result.answer().beats(best == null ? null : best.answer());
  }

  public boolean feasible() {
    return best != null && best.feasible();
  }
}
