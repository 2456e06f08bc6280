package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.support.Internal;
import java.util.Map;

/**
 * A case, with what its files say beyond the model.
 *
 * @param cts by the relay's name; one that is absent is known by its ratio alone
 */
@Internal
public record OpenedCase(RelayCase relayCase, Map<String, Ct> cts) {
  public static OpenedCase of(RelayCase relayCase) {
    return new OpenedCase(relayCase, Map.of());
  }

  public Ct ct(Relay relay) {
    return relay.isFixed() ? Ct.NONE : cts.getOrDefault(relay.name(), new Ct(relay.ctRatio(), 0));
  }
}
