package io.github.jmetalmde.study.run;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.study.store.RunFiles;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * One run as Lab sees it. It builds its algorithm only when it runs, so a large study holds no
 * populations but those at work.
 */
@Internal
public final class StudyRun extends ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>> {
  private final AlgorithmOnProblem pair;
  private final RunFiles files;
  private final RunSink sink;
  private volatile boolean pending;

  StudyRun(
      AlgorithmOnProblem pair,
      String tag,
      ExperimentProblem<DoubleSolution> problem,
      RunFiles files,
      boolean pending,
      RunSink sink) {
    super(null, tag, problem, files.run());
    this.pair = pair;
    this.files = files;
    this.pending = pending;
    this.sink = sink;
  }

  public AlgorithmOnProblem pair() {
    return pair;
  }

  /** Whether it still has to run, and the study still wants it. */
  public boolean isPending() {
    return pending && sink.isOpen();
  }

  @Override
  public SingleObjectiveAlgorithm getAlgorithm() {
    Job job = pair.job(getRunId());
    return job.algorithm(job.newProblem(), pair.seed(getRunId()));
  }

  @Override
  public void runAlgorithm(Experiment<?, ?> experiment) {
    if (isPending()) {
      store(pair.run(getRunId()));
    }
  }

  /** Stores this run's result, wherever it was computed. */
  public synchronized void store(AlgorithmOnProblem.Result result) {
    if (pending) {
      sink.store(files, result);
      pending = false;
    }
  }

  /** Once this returns, the run stores nothing. */
  synchronized void cancel() {
    pending = false;
  }
}
