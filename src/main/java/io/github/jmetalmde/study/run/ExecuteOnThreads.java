package io.github.jmetalmde.study.run;

import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Has Lab make the runs on as many threads as the experiment asks for. Lab's own parallel stream
 * will not do, even in a pool of ours: when two runs end together, Java 17's fork-join pool can
 * miss a wake-up and leave a thread asleep for the rest of the study.
 */
@Internal
public final class ExecuteOnThreads implements ExperimentComponent {
  private static final String PARALLELISM = "java.util.concurrent.ForkJoinPool.common.parallelism";

  private final StudyExperiment experiment;

  public ExecuteOnThreads(StudyExperiment experiment) {
    this.experiment = experiment;
  }

  @Override
  public void run() throws IOException {
    // Lab sets the property for the whole JVM, so the common pool must have read it by then.
    ForkJoinPool.commonPool();
    String parallelism = System.getProperty(PARALLELISM);
    ExecutorService pool =
        Executors.newCachedThreadPool(
            BasicThreadFactory.builder().namingPattern("mde-study-%d").daemon(true).build());
    try {
      runOn(pool);
    } catch (InterruptedException interrupted) {
      abandon(pool);
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The study was interrupted. Its finished runs are stored.");
    } catch (ExecutionException failure) {
      abandon(pool);
      throw new IllegalStateException(
          "The study stopped: " + failure.getCause(), failure.getCause());
    } finally {
      pool.shutdown();
      if (parallelism == null) {
        System.clearProperty(PARALLELISM);
      } else {
        System.setProperty(PARALLELISM, parallelism);
      }
    }
  }

  private void runOn(ExecutorService pool) throws InterruptedException, ExecutionException {
    var queue = new LinkedBlockingQueue<>(experiment.pendingRuns());
    int threads = Math.min(experiment.getNumberOfCores(), queue.size());
    var workers = new ExecutorCompletionService<Boolean>(pool);
    List<Future<Boolean>> started = new ArrayList<>();
    while (started.size() < threads) {
      started.add(workers.submit(new ExecuteFromQueue(experiment, queue)::run, true));
    }
    // In the order in which they end, so that the first failure stops the others.
    for (int i = 0; i < started.size(); i++) {
      workers.take().get();
    }
  }

  // No run may write to the folder once its lock is released.
  private void abandon(ExecutorService pool) {
    experiment.pendingRuns().forEach(StudyRun::cancel);
    pool.shutdownNow();
  }
}
