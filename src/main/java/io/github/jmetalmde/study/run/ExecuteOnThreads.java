package io.github.jmetalmde.study.run;

import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Lab's {@link ExecuteAlgorithms} on as many threads as the experiment asks for. Lab itself always
 * uses the common pool, and its parallel stream stays in whichever pool calls it.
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
    String parallelism = System.getProperty(PARALLELISM);
    var pool = new ForkJoinPool(experiment.getNumberOfCores());
    try {
      pool.submit(new PendingOnly(experiment)::run).get();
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
      // Lab sets this for the whole JVM.
      if (parallelism == null) {
        System.clearProperty(PARALLELISM);
      } else {
        System.setProperty(PARALLELISM, parallelism);
      }
    }
  }

  // No run may write to the folder once its lock is released.
  private void abandon(ForkJoinPool pool) {
    experiment.pendingRuns().forEach(StudyRun::cancel);
    pool.shutdownNow();
  }

  /** Lab would look for FUN files, which may be damaged, and print a line for each missing one. */
  private static final class PendingOnly
      extends ExecuteAlgorithms<DoubleSolution, List<DoubleSolution>> {
    private final StudyExperiment experiment;

    PendingOnly(StudyExperiment experiment) {
      super(experiment);
      this.experiment = experiment;
    }

    @Override
    public List<ExperimentAlgorithm<?, ?>> checkTaskStatus() {
      return new OneAtATime<>(experiment.pendingRuns());
    }
  }
}
