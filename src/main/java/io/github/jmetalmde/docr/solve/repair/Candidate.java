package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.support.Internal;

/** One way to set a relay. {@code curve} is a place in the relay's list of curves. */
@Internal
public record Candidate(int curve, double plug, double dial) {
  public Candidate withDial(double other) {
    return new Candidate(curve, plug, other);
  }
}
