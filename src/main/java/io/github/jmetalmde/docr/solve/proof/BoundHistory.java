package io.github.jmetalmde.docr.solve.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How each relay's least times rose during one propagation, so that causes can be traced back. */
final class BoundHistory {
  /**
   * A relay's bounds from some moment on.
   *
   * @param byLoop whether they came from closing a loop rather than from the relay's own pairs
   */
  record Step(int moment, RelayBound bound, boolean byLoop) {}

  private final List<List<Step>> steps;
  private int now;

  BoundHistory(int relays) {
    steps = Stream.<List<Step>>generate(ArrayList::new).limit(relays).toList();
  }

  void add(int relay, RelayBound bound, boolean byLoop) {
    steps.get(relay).add(new Step(now++, bound, byLoop));
  }

  int now() {
    return now;
  }

  /** The step that gave one of a relay's faults the least time that it had before a moment. */
  Step origin(int relay, int fault, int moment) {
    List<Step> own = steps.get(relay);
    int at = own.size() - 1;
    while (at > 0 && own.get(at).moment() >= moment) {
      at--;
    }
    double seconds = own.get(at).bound().least[fault];
    while (at > 0 && own.get(at - 1).bound().least[fault] == seconds) {
      at--;
    }
    return own.get(at);
  }
}
