package io.github.jmetalmde.spark;

import io.github.jmetalmde.study.StudyStoppedException;
import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import io.github.jmetalmde.study.run.StudyExperiment;
import io.github.jmetalmde.study.run.StudyRun;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/** The Lab component that has Spark's workers make the pending runs, and stores each on arrival. */
final class ExecuteOnSpark implements ExperimentComponent {
  /** A job has a cost of its own, so a small cluster still gets several tasks with each. */
  private static final int FEWEST_TASKS = 8;

  private final List<StudyRun> runs;
  private final JavaSparkContext context;
  private final List<Path> classpath;
  private final Consumer<String> warnings;

  ExecuteOnSpark(
      StudyExperiment experiment,
      JavaSparkContext context,
      List<Path> classpath,
      Consumer<String> warnings) {
    this.runs = experiment.pendingRuns();
    this.context = context;
    this.classpath = List.copyOf(classpath);
    this.warnings = warnings;
  }

  @Override
  public void run() throws IOException {
    if (runs.isEmpty()) {
      return;
    }
    var numbers = new IdentityHashMap<AlgorithmOnProblem, Integer>();
    List<AlgorithmOnProblem> pairs = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    for (StudyRun run : runs) {
      if (numbers.putIfAbsent(run.pair(), pairs.size()) == null) {
        pairs.add(run.pair());
      }
      int pair = Objects.requireNonNull(numbers.get(run.pair()));
      orders.add(new Order(orders.size(), pair, run.getRunId()));
    }
    Broadcast<byte[]> shipment =
        context.broadcast(Bytes.of(new Shipment(pairs, UserClasses.send(classpath, context))));
    try {
      rehearse(shipment);
      execute(shipment, new Batches(orders));
    } finally {
      if (!context.sc().isStopped()) {
        shipment.unpersist(false);
      }
    }
  }

  private void rehearse(Broadcast<byte[]> shipment) throws IOException {
    try (var tasks = new Tasks<>(context, new Rehearse(shipment), warnings)) {
      tasks.submit(List.of(0));
      while (tasks.unfinished() > 0) {
        String obstacle = tasks.next().orElse("");
        if (!obstacle.isEmpty()) {
          throw new BadInputException(obstacle);
        }
      }
    } catch (ExecutionException failure) {
      boolean unknown = ExceptionUtils.hasCause(failure, ClassNotFoundException.class);
      throw new BadInputException(
          "Spark's workers cannot start the study: "
              + reason(failure)
              + (unknown ? ". Give them this library, for example with spark-submit --jars." : ""),
          failure);
    }
  }

  private void execute(Broadcast<byte[]> shipment, Batches batches) throws IOException {
    try (var tasks = new Tasks<>(context, new MakeRuns(shipment), warnings)) {
      while (batches.hasNext() || tasks.unfinished() > 0) {
        // Asked each time, since workers come and go.
        int cores = tasks.cores();
        if (batches.hasNext() && tasks.unfinished() < 2 * cores) {
          tasks.submit(batches.next(Math.max(cores, FEWEST_TASKS), cores));
          continue;
        }
        for (MakeRuns.Done done : tasks.next().orElse(List.of())) {
          StudyRun run = runs.get(done.order().index());
          if (!run.isPending()) {
            // The folder cannot be written, which the study reports.
            return;
          }
          run.store(done.result());
          batches.took(done.order(), done.seconds());
        }
      }
    } catch (ExecutionException failure) {
      throw new StudyStoppedException(
          "Spark stopped the study: "
              + reason(failure)
              + ". The finished runs are kept: start the study again to go on.",
          failure);
    }
  }

  /** The root cause on one line. Spark's messages go on with a worker's stack trace. */
  static String reason(Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    boolean speaks = root.getMessage() != null && !(root instanceof ClassNotFoundException);
    String text = speaks ? root.getMessage() : root.toString();
    return String.valueOf(text).strip().split("\\.?(\\R|$)", 2)[0];
  }
}
