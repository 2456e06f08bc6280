package io.github.jmetalmde.algorithm;

import java.io.Serializable;

/** Σ w·v² / Σ w·v. Weights count relative to the largest, so no sum overflows or vanishes. */
final class LehmerMean implements Serializable {
  private double largestWeight;
  private double values;
  private double squares;

  void add(double value, double weight) {
    if (weight > largestWeight) {
      values *= largestWeight / weight;
      squares *= largestWeight / weight;
      largestWeight = weight;
    }
    values += weight / largestWeight * value;
    squares += weight / largestWeight * value * value;
  }

  boolean isZero() {
    return values == 0;
  }

  double value() {
    return squares / values;
  }

  void clear() {
    largestWeight = 0;
    values = 0;
    squares = 0;
  }
}
