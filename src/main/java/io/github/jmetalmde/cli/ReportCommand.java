package io.github.jmetalmde.cli;

import io.github.jmetalmde.report.ReportSource;
import io.github.jmetalmde.report.StudyReport;
import io.github.jmetalmde.report.TerminalTable;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.tables.StatisticsFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Build the statistics and report.html from stored results, running nothing.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "RESULTS",
      description = "A study's folder, or the QualityIndicatorSummary.csv of any jMetal Lab study.")
  private Path results;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: the folder of the results.")
  private @Nullable Path out;

  @Option(
      names = "--maximize",
      paramLabel = "INDICATOR",
      description =
          "An indicator of the summary for which higher is better, as it is for HV. May be repeated.")
  private List<String> maximize = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    ReportSource source = ReportSource.read(results, out, maximize);
    StudyStatistics study = source.statistics();
    PrintWriter err = spec.commandLine().getErr();
    study.warnings().forEach(warning -> err.print(TerminalTable.paragraph("Warning: " + warning)));
    err.flush();
    StatisticsFiles.write(study, source.folder());
    Path page = StudyReport.write(study, source.home(), source.folder());
    spec.commandLine().getOut().print(StudyReport.summary(study, page));
    return ExitCode.DONE;
  }
}
