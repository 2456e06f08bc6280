package io.github.jmetalmde.cli;

import io.github.jmetalmde.report.StudyReport;
import io.github.jmetalmde.report.printed.PrintedFigures;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.StudyExecution;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.Tags;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mde study}. */
@Command(
    name = "study",
    description = "Runs a study through jMetal Lab, or goes on with an unfinished one.")
final class StudyCommand implements Callable<Integer> {
  private static final int MOST_FAILURES_SHOWN = 3;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE.toml", description = "The study file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The study's folder (default: results/ and the study's name).")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at once (default: one for each processor).")
  private @Nullable Integer threads;

  @Mixin private ClasspathOption classpath;

  @Mixin private SparkOption spark;

  @Option(
      names = "--trust-code",
      description = "Keep stored results of a problem class that has changed.")
  private boolean trustCode;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    StudyResults results;
    try (var progress = new StudyProgress(err)) {
      Study study = Study.read(file, classpath.loader(), progress::warning);
      PrintedFigures.check(study, progress::warning);
      Path folder = out == null ? Path.of("results", folderName(study.name())) : out;
      StudyExecution execution =
          study
              .in(folder)
              .setListener(progress)
              .setTrustCode(trustCode)
              .setLastStep(statistics -> report(statistics, folder));
      spark.apply(execution, classpath);
      results = run(threads == null ? execution : execution.setThreads(threads));
    }
    List<RunRecord> failed =
        results.records().stream().filter(run -> run.failure() != null).toList();
    for (RunRecord run : failed.subList(0, Math.min(failed.size(), MOST_FAILURES_SHOWN))) {
      err.println(
          "Run %s of %s on %s failed: %s"
              .formatted(run.run(), run.algorithm(), run.problem(), run.failure()));
    }
    if (failed.isEmpty()) {
      return ExitCode.DONE;
    }
    err.println(
        "%s of %s runs failed; see failures.csv. Repeat the command to try them again."
            .formatted(failed.size(), results.records().size()));
    return ExitCode.NO;
  }

  private static StudyResults run(StudyExecution execution) throws IOException {
    try {
      return execution.run();
    } catch (IOException failure) {
      throw new IOException(
          ExceptionUtils.getRootCauseMessage(failure)
              + ". The finished runs are kept: repeat the command to go on.",
          failure);
    }
  }

  private void report(StudyStatistics statistics, Path folder) throws IOException {
    Path page = StudyReport.write(statistics, folder);
    PrintWriter printed = spec.commandLine().getOut();
    printed.print(StudyReport.summary(statistics, page));
    printed.flush();
  }

  private static String folderName(String name) {
    return name.matches("[A-Za-z0-9][\\w-]*")
        ? name
        : Tags.of(name) + "-" + Integer.toHexString(name.hashCode());
  }
}
