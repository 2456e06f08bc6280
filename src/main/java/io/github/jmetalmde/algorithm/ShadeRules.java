package io.github.jmetalmde.algorithm;

/** Where L-SHADE and jSO differ. {@code spent} is the share of the budget that is used up. */
enum ShadeRules {
  LSHADE(6, 0.5, 0.5, 2.6, false),
  LSHADE_PERMANENT(6, 0.5, 0.5, 2.6, true),

  JSO(5, 0.3, 0.8, 1, true) {
    @Override
    double pbestShare(double spent) {
      return 0.25 - 0.125 * spent;
    }

    @Override
    double recall(double stored, boolean lastSlot) {
      return lastSlot ? 0.9 : stored;
    }

    @Override
    double remember(double stored, double mean) {
      return (stored + mean) / 2;
    }

    @Override
    double leastCr(double spent) {
      return spent < 0.25 ? 0.7 : spent < 0.5 ? 0.6 : 0;
    }

    @Override
    double mostF(double spent) {
      return spent < 0.6 ? 0.7 : 1;
    }

    @Override
    double pbestWeight(double spent) {
      return spent < 0.2 ? 0.7 : spent < 0.4 ? 0.8 : 1.2;
    }
  };

  final int slots;
  final double firstF;
  final double firstCr;
  final double archivePerMember;

  /** Whether a slot that has reached the terminal CR keeps it, or is overwritten like any other. */
  final boolean terminalIsPermanent;

  ShadeRules(
      int slots,
      double firstF,
      double firstCr,
      double archivePerMember,
      boolean terminalIsPermanent) {
    this.slots = slots;
    this.firstF = firstF;
    this.firstCr = firstCr;
    this.archivePerMember = archivePerMember;
    this.terminalIsPermanent = terminalIsPermanent;
  }

  double pbestShare(double spent) {
    return 0.11;
  }

  double recall(double stored, boolean lastSlot) {
    return stored;
  }

  double remember(double stored, double mean) {
    return mean;
  }

  double leastCr(double spent) {
    return 0;
  }

  double mostF(double spent) {
    return 1;
  }

  double pbestWeight(double spent) {
    return 1;
  }
}
