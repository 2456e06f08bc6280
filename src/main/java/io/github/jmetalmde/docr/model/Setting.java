package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How one relay is set.
 *
 * @param dial its time dial setting (TDS)
 * @param plug its plug setting (PS)
 * @param curve its curve
 * @param elements its high-set and added delay, or null for those that the case gives the relay
 */
public record Setting(double dial, double plug, Curve curve, @Nullable Elements elements)
    implements Serializable {
  public Setting {
    Require.nonNegative("tds", dial);
    Require.positive("ps", plug);
  }

  public Setting(double dial, double plug, Curve curve) {
    this(dial, plug, curve, null);
  }
}
