package io.github.jmetalmde.benchmark.bbob;

import java.io.Serializable;

/** A function's height above its minimum, in the coordinates that its steps lead to. */
interface Shape extends Serializable {
  /** Both arrays may be overwritten. */
  double at(double[] z, double[] spare);
}
