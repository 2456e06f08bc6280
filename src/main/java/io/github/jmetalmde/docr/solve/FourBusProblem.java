package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.PaperCases;

/** The paper's IEEE 4-bus model: 16 variables, and an optimum of 3.669371 s. */
public final class FourBusProblem extends RelayProblem {
  /** The problem with {@link RepairMode#TIGHTEN}. */
  public FourBusProblem() {
    this(RepairMode.TIGHTEN);
  }

  public FourBusProblem(RepairMode repairMode) {
    super(PaperCases.fourBus(), repairMode);
  }
}
