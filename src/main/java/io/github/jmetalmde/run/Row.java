package io.github.jmetalmde.run;

import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.Result;

/**
 * One stored evaluation.
 *
 * @param evaluation its place in the run, counted from 1
 * @param key stands for what was asked, which a problem that repairs points has since changed
 */
@Internal
public record Row(long seed, long evaluation, Result result, long key) {
  /** Stored files hold it, so it never changes between releases. */
  static long key(long seed, long number, double[] x) {
    long key = Seeds.derive(Seeds.derive(seed, 0), number);
    for (double coordinate : x) {
      key = Seeds.derive(key ^ Double.doubleToLongBits(coordinate), 0);
    }
    return key;
  }
}
