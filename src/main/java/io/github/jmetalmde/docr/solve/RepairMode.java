package io.github.jmetalmde.docr.solve;

/** How a point's time dials are mended before it is judged. */
public enum RepairMode {
  /** Not at all: settings only move to the nearest value that their relay accepts. */
  NONE,

  /** Each dial rises from the point's own value until its relay waits long enough. */
  RAISE,

  /** Each dial rises from its minimum, which gives the best dials for the point's plugs. */
  TIGHTEN
}
