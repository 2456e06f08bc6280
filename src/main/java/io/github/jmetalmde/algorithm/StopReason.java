package io.github.jmetalmde.algorithm;

/** Why a run ended. */
public enum StopReason {
  /** The best point reached the target error or objective. */
  TARGET,

  /** The population's objectives came within the spread of each other. */
  SPREAD,

  EVALUATIONS,
  GENERATIONS,
  TIME,

  /** A stop was requested, or the thread was interrupted. */
  REQUESTED,

  /** Another library's algorithm ended itself, as CMA-ES does when its matrix degenerates. */
  OWN_RULE;

  /** Whether the run ended by its own progress, not at a cap. It may still be at a wrong answer. */
  public boolean converged() {
    return this == TARGET || this == SPREAD;
  }
}
