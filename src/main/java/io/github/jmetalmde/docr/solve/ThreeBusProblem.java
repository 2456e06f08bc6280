package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.PaperCases;

/** The paper's IEEE 3-bus model: 12 variables, and an optimum of 4.780651 s. */
public final class ThreeBusProblem extends RelayProblem {
  /** The problem with {@link RepairMode#TIGHTEN}. */
  public ThreeBusProblem() {
    this(RepairMode.TIGHTEN);
  }

  public ThreeBusProblem(RepairMode repairMode) {
    super(PaperCases.threeBus(), repairMode);
  }
}
