package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.Internal;

/** Which instance of a problem a run gets where the study names none. */
@Internal
public final class Instances {
  private static final int USUAL = 15;

  /** What the manifest holds in place of a number. */
  public static final String IN_TURN = "1 to " + USUAL + " in turn";

  private Instances() {}

  /** {@code run} counts from 0, and instances from 1. */
  public static int ofRun(int run) {
    return run % USUAL + 1;
  }
}
