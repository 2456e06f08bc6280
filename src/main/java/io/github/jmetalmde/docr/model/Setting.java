package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.Require;
import java.io.Serializable;

/**
 * How one relay is set.
 *
 * @param dial its time dial setting (TDS)
 * @param plug its plug setting (PS)
 * @param curve its curve
 */
public record Setting(double dial, double plug, Curve curve) implements Serializable {
  public Setting {
    Require.nonNegative("tds", dial);
    Require.positive("ps", plug);
  }
}
