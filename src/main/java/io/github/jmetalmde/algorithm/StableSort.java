package io.github.jmetalmde.algorithm;

import java.util.Comparator;

/** Merge sort with the caller's spare array. {@code Arrays.sort} would allocate one each time. */
final class StableSort {
  private StableSort() {}

  /** Sorts the first {@code count} items. {@code spare} must be as long, and is overwritten. */
  static <T> void sort(T[] items, int count, T[] spare, Comparator<T> order) {
    for (int width = 1; width < count; width *= 2) {
      System.arraycopy(items, 0, spare, 0, count);
      for (int from = 0; from + width < count; from += 2 * width) {
        int middle = from + width;
        int end = Math.min(count, middle + width);
        int left = from;
        int right = middle;
        for (int i = from; i < end; i++) {
          boolean takeRight =
              left == middle || (right < end && order.compare(spare[right], spare[left]) < 0);
          items[i] = spare[takeRight ? right++ : left++];
        }
      }
    }
  }
}
