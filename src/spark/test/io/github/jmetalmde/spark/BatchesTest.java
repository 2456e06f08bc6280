package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchesTest {
  @Test
  void runsOfUnknownLengthGoAloneAndEachPairingsFirstRunComesFirst() {
    List<List<Order>> tasks = new Batches(orders(3, 100)).next(3, 2);

    assertThat(tasks).allMatch(task -> task.size() == 1);
    assertThat(tasks).map(task -> task.get(0).pair()).containsExactly(0, 1, 2);
  }

  @Test
  void shortRunsShareHalfASecond() {
    List<Order> orders = orders(1, 1000);
    var batches = new Batches(orders);
    batches.took(orders.get(0), 1.0 / 64);

    assertThat(batches.next(8, 2)).hasSize(8).allMatch(task -> task.size() == 32);
  }

  @Test
  void aLongRunNeverHoldsBackAnother() {
    List<Order> orders = orders(2, 100);
    var batches = new Batches(orders);
    batches.took(orders.get(0), 0.001);
    batches.took(orders.get(100), 60);
    batches.took(orders.get(101), 0.001);

    assertThat(batches.next(50, 2))
        .filteredOn(task -> task.stream().anyMatch(order -> order.pair() == 1))
        .isNotEmpty()
        .allMatch(task -> task.size() == 1);
  }

  @Test
  void theLastRunsAreSpreadOverAllCores() {
    List<Order> orders = orders(1, 64);
    var batches = new Batches(orders);
    batches.took(orders.get(0), 0);

    assertThat(batches.next(16, 16)).hasSize(16).allMatch(task -> task.size() == 4);
  }

  @Test
  void everyRunIsDealtExactlyOnce() {
    List<Order> orders = orders(7, 331);
    var batches = new Batches(orders);
    List<Order> dealt = new ArrayList<>();
    while (batches.hasNext()) {
      for (List<Order> task : batches.next(8, 2)) {
        dealt.addAll(task);
        task.forEach(order -> batches.took(order, order.pair() * 0.02));
      }
    }
    assertThat(dealt).hasSameSizeAs(orders).containsOnlyOnceElementsOf(orders);
  }

  private static List<Order> orders(int pairs, int runs) {
    return IntStream.range(0, pairs * runs)
        .mapToObj(index -> new Order(index, index / runs, index % runs))
        .toList();
  }
}
