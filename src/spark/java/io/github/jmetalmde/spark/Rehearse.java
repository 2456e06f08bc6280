package io.github.jmetalmde.spark;

import io.github.jmetalmde.support.BadInputException;
import org.apache.spark.broadcast.Broadcast;

/** Has a worker build every problem and algorithm. It answers what is in the way, or "". */
record Rehearse(Broadcast<byte[]> shipment) implements Tasks.Work<Integer, String> {
  @Override
  public String apply(Integer unused) {
    try {
      Shipment.of(shipment).buildAll();
      return "";
    } catch (BadInputException obstacle) {
      // Thrown, it would be tried again and come back wrapped in a stack trace.
      return String.valueOf(obstacle.getMessage());
    }
  }
}
