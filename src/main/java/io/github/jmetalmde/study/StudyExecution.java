package io.github.jmetalmde.study;

import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import io.github.jmetalmde.study.run.ExecuteOnThreads;
import io.github.jmetalmde.study.run.LabTables;
import io.github.jmetalmde.study.run.QuietLab;
import io.github.jmetalmde.study.run.RunSink;
import io.github.jmetalmde.study.run.StoredRules;
import io.github.jmetalmde.study.run.StudyExperiment;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.RunTables;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.study.store.StudyFolder;
import io.github.jmetalmde.study.tables.StatisticsFiles;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/** A {@link Study} with a folder to run in. Nothing set here changes the results. */
public final class StudyExecution {
  private final Study study;
  private final Path folder;
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), Limits.THREADS);
  private StudyListener listener = new StudyListener() {};
  private boolean trustCode;
  private Function<StudyExperiment, ExperimentComponent> executor = ExecuteOnThreads::new;
  private LastStep lastStep = statistics -> {};

  /** More to write, while the folder is still locked. */
  @Internal
  public interface LastStep {
    void write(StudyStatistics statistics) throws IOException;
  }

  StudyExecution(Study study, Path folder) {
    this.study = study;
    this.folder = folder;
  }

  /** Sets how many runs go at once. The default is one for each processor. */
  public StudyExecution setThreads(int threads) {
    this.threads = Require.between("threads", threads, 1, Limits.THREADS);
    return this;
  }

  public StudyExecution setListener(StudyListener listener) {
    this.listener = listener;
    return this;
  }

  /** Keeps stored results of a problem whose class has changed but computes the same values. */
  public StudyExecution setTrustCode(boolean trustCode) {
    this.trustCode = trustCode;
    return this;
  }

  /** Replaces the Lab component that makes the pending runs. */
  @Internal
  public StudyExecution setExecutor(Function<StudyExperiment, ExperimentComponent> executor) {
    this.executor = executor;
    return this;
  }

  @Internal
  public StudyExecution setLastStep(LastStep lastStep) {
    this.lastStep = lastStep;
    return this;
  }

  /**
   * Makes the runs that the folder lacks, then writes Lab's files, {@code runs.csv} and the
   * statistics. A run that throws is recorded in the results, and the others go on.
   *
   * @throws BadInputException if the folder is in use, or holds anything but this study
   * @throws IOException if a file cannot be written; calling this again goes on from there
   */
  public StudyResults run() throws IOException {
    QuietLab quiet = QuietLab.log();
    try (quiet;
        StudyFolder held = StudyFolder.open(folder)) {
      List<AlgorithmOnProblem> pairs =
          StoredStudy.isIn(folder)
              ? StoredRules.applyTo(study.pairs(), StoredStudy.in(folder), listener::warning)
              : study.pairs();
      StoredStudy stored =
          held.adopt(study.design(), Study.settings(pairs), trustCode, listener::warning);
      var sink = new RunSink(listener);
      var experiment = StudyExperiment.of(pairs, stored, threads, sink, listener);
      int pending = experiment.pendingRuns().size();
      listener.started(pending, experiment.getAlgorithmList().size() - pending);
      executor.apply(experiment).run();
      sink.throwAnyFailure();

      StudyResults results = stored.results();
      RunTables.write(results, folder);
      LabTables.write(experiment, stored, results);
      keepPrintedFigures();
      StudyStatistics statistics = StudyStatistics.of(results, stored.scoring());
      StatisticsFiles.write(statistics, folder);
      lastStep.write(statistics);
      return results;
    }
  }

  private void keepPrintedFigures() throws IOException {
    Path copy = folder.resolve("printed.csv");
    Optional<Path> printed = study.printedFigures();
    if (printed.isPresent()) {
      AtomicFiles.write(copy, Files.readAllBytes(printed.get()));
    } else {
      Files.deleteIfExists(copy);
    }
  }
}
