package io.github.jmetalmde.docr.solve.repair;

/** Puts primaries before their backups, as far as loops allow. */
final class RelayOrder {
  private RelayOrder() {}

  // Reverse postorder of a depth-first search, on a stack of its own because chains can be long.
  static int[] of(Network network) {
    int size = network.size;
    int[] sorted = new int[size];
    int[] stack = new int[size];
    int[] followed = new int[size];
    boolean[] seen = new boolean[size];
    int free = size;
    for (int root = 0; root < size; root++) {
      int depth = seen[root] ? 0 : 1;
      stack[0] = root;
      seen[root] = true;
      while (depth > 0) {
        int relay = stack[depth - 1];
        if (network.waitingFrom(relay) + followed[relay] == network.waitingFrom(relay + 1)) {
          sorted[--free] = stack[--depth];
          continue;
        }
        int backup = network.owner[network.waiting[network.waitingFrom(relay) + followed[relay]++]];
        if (!seen[backup]) {
          seen[backup] = true;
          stack[depth++] = backup;
        }
      }
    }
    return sorted;
  }
}
