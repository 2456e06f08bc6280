package io.github.jmetalmde.cli;

import io.github.jmetalmde.report.ReportSource;
import io.github.jmetalmde.report.StudyReport;
import io.github.jmetalmde.report.TerminalTable;
import io.github.jmetalmde.study.input.Reading;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.study.tables.IohArchive;
import io.github.jmetalmde.study.tables.StatisticsFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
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
    description =
        "Build the statistics and report.html from stored results or any table of results.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description =
          "Folders of studies or of any jMetal Lab experiment, and wide or long tables as text or .xlsx.")
  private List<Path> results = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write. Default: the folder of the results; for several, results/report.")
  private @Nullable Path out;

  @Option(
      names = "--maximize",
      paramLabel = "INDICATOR",
      description =
          "An indicator of a table for which higher is better, as it is for HV. May be repeated.")
  private List<String> maximize = new ArrayList<>();

  @Option(
      names = "--higher-is-better",
      description = "The tables' values are to be maximised. For several kinds, use --maximize.")
  private boolean higherIsBetter;

  @Option(
      names = "--zero-error",
      paramLabel = "X",
      description = "Errors up to X count as 0, and so tie. Default: the study's zero_error, or 0.")
  private @Nullable Double zeroError;

  @Option(
      names = "--column",
      paramLabel = "HEADING",
      description = "A column of values to compare, where a table has others too. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--values",
      paramLabel = "KIND",
      description = "What a table beside a study holds: errors or objectives.")
  private @Nullable String values;

  @Option(names = "--iohanalyzer", description = "Also write a study's traces to iohanalyzer.zip.")
  private boolean iohAnalyzer;

  @Override
  public Integer call() throws IOException {
    Reading.Kind kind =
        values == null ? null : Names.constant("kind of values", values, Reading.Kind.class);
    ReportSource source =
        ReportSource.read(
            results, out, new Reading(maximize, higherIsBetter, zeroError, columns, kind));
    if (iohAnalyzer) {
      Path stored =
          source
              .study()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--iohanalyzer needs the traces of one study: give its folder alone."));
      IohArchive.write(
          StoredStudy.in(stored), source.statistics().measures().orElseThrow(), source.folder());
    }
    StudyStatistics study = source.statistics();
    PrintWriter err = spec.commandLine().getErr();
    study.warnings().forEach(warning -> err.print(TerminalTable.paragraph("Warning: " + warning)));
    err.flush();
    StatisticsFiles.write(study, source.folder());
    Path page = StudyReport.write(study, source.study(), source.folder());
    spec.commandLine().getOut().print(StudyReport.summary(study, page));
    return ExitCode.DONE;
  }
}
