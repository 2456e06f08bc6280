package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StableSortTest {
  @Test
  void ordersTiesAndLeavesTheRestAsTheJdksSortDoes() {
    Comparator<Integer> byTens = Comparator.comparingInt(number -> number / 10);
    var random = new Random(1);
    for (int count = 0; count <= 70; count++) {
      Integer[] items = random.ints(70, 0, 100).boxed().toArray(Integer[]::new);
      Integer[] expected = items.clone();
      Arrays.sort(expected, 0, count, byTens);

      StableSort.sort(items, count, new Integer[count], byTens);

      assertThat(items).isEqualTo(expected);
    }
  }
}
