package io.github.jmetalmde.spark;

import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Spark tasks whose results can be taken one by one, as they arrive. Spark's Java API gives them
 * only when a whole job has ended.
 */
final class Tasks<I, O> implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 20;

  /** What a worker does. Not a lambda, whose absence on a worker Spark would fail to name. */
  interface Work<I, O> extends Serializable {
    O apply(I input);
  }

  private final JavaSparkContext context;
  private final Work<I, O> work;
  private final Consumer<String> warnings;
  private final BlockingQueue<Future<Optional<byte[]>>> arrivals = new LinkedBlockingQueue<>();
  private final List<SimpleFutureAction<?>> jobs = new ArrayList<>();
  private final SparkListener workers = new Workers();
  private int unfinished;

  Tasks(JavaSparkContext context, Work<I, O> work, Consumer<String> warnings) {
    this.context = context;
    this.work = work;
    this.warnings = warnings;
    context.sc().addSparkListener(workers);
  }

  /** Starts a task for each input, and returns at once. */
  void submit(List<I> inputs) throws ExecutionException {
    List<Object> partitions = IntStream.range(0, inputs.size()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> job;
    try {
      job =
          context
              .sc()
              .submitJob(
                  context.parallelize(inputs.stream().map(Bytes::of).toList(), inputs.size()).rdd(),
                  new OnlyInput<>(work),
                  CollectionConverters.asScala(partitions).toList(),
                  (partition, result) ->
                      arrive(CompletableFuture.completedFuture(Optional.of(result))),
                  () -> BoxedUnit.UNIT);
    } catch (IllegalStateException stopped) {
      throw new ExecutionException(stopped);
    }
    job.failed()
        .foreach(
            failure -> arrive(CompletableFuture.failedFuture(failure)),
            ExecutionContext.fromExecutor(Runnable::run));
    jobs.removeIf(SimpleFutureAction::isCompleted);
    jobs.add(job);
    unfinished += inputs.size();
  }

  /** How many tasks can run at once now, or 1 while there is no worker. */
  int cores() {
    SparkContext spark = context.sc();
    try {
      // The public defaultParallelism() is whatever spark.default.parallelism says.
      return Math.max(
          1, spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile()));
    } catch (LinkageError otherSpark) {
      return spark.defaultParallelism();
    }
  }

  /** How many results are still to be taken. */
  int unfinished() {
    return unfinished;
  }

  /**
   * Waits for any task's result. Empty when a worker joins first, as it may need tasks.
   *
   * @throws ExecutionException if Spark has given a task up
   */
  Optional<O> next() throws ExecutionException, InterruptedIOException {
    try {
      boolean told = false;
      Future<Optional<byte[]>> arrival;
      while ((arrival = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS)) == null) {
        if (!told && hasNoWorker()) {
          warnings.accept("Waiting for a worker. Has the cluster a free core and enough memory?");
          told = true;
        }
      }
      Optional<byte[]> result = arrival.get();
      unfinished -= result.isPresent() ? 1 : 0;
      return result.map(Tasks::<O>read);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The study was interrupted. Its finished runs are stored.");
    }
  }

  /** Cancels what is still running. */
  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      context.sc().removeSparkListener(workers);
      jobs.stream().filter(job -> !job.isCompleted()).forEach(SimpleFutureAction::cancel);
    }
  }

  private BoxedUnit arrive(Future<Optional<byte[]>> arrival) {
    arrivals.add(arrival);
    return BoxedUnit.UNIT;
  }

  private boolean hasNoWorker() {
    // The driver counts as one.
    return !context.isLocal() && context.sc().statusTracker().getExecutorInfos().length <= 1;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T read(byte[] bytes) {
    return (T) Bytes.read(bytes);
  }

  private record OnlyInput<I, O>(Work<I, O> work)
      implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<byte[]> partition) {
      return Bytes.of(work.apply(read(partition.next())));
    }
  }

  private final class Workers extends SparkListener {
    private String lastLost = "";

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
      arrive(CompletableFuture.completedFuture(Optional.empty()));
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.reason() instanceof ExecutorLostFailure loss && !loss.execId().equals(lastLost)) {
        lastLost = loss.execId();
        warnings.accept(
            "Spark lost a worker on %s. Its unfinished runs start again."
                .formatted(end.taskInfo().host()));
      }
    }
  }
}
