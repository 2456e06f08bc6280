package io.github.jmetalmde.docr.solve;

/** One way to set a relay. {@code curve} is a place in the relay's list of curves. */
record Candidate(int curve, double plug, double dial) {}
