package io.github.jmetalmde.spark;

import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;

/** What a worker does with a batch. */
record MakeRuns(Broadcast<byte[]> shipment)
    implements Tasks.Work<List<Order>, List<MakeRuns.Done>> {

  /** Unlike the result's own, these seconds include building the problem. */
  record Done(Order order, AlgorithmOnProblem.Result result, double seconds)
      implements Serializable {}

  @Override
  public List<Done> apply(List<Order> batch) {
    List<Done> done = new ArrayList<>();
    for (Order order : batch) {
      TaskContext.get().killTaskIfInterrupted();
      AlgorithmOnProblem pair = Shipment.of(shipment).pair(order.pair());
      long start = System.nanoTime();
      AlgorithmOnProblem.Result result = pair.run(order.run());
      done.add(new Done(order, result, (System.nanoTime() - start) / 1e9));
    }
    return done;
  }
}
