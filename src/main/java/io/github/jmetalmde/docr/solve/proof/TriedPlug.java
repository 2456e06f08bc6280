package io.github.jmetalmde.docr.solve.proof;

/** One plug that a {@link RelaySearch} has tried. */
final class TriedPlug {
  final double[] perDial;
  double plug;
  double factor;
  double dial;
  double weighted;

  /** The duty that needs the highest dial. */
  int binding;

  TriedPlug(int duties) {
    perDial = new double[duties];
  }
}
