package io.github.jmetalmde.cli;

import io.github.jmetalmde.docr.io.CaseFiles;
import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.report.relay.RelayReport;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code coordinate} and {@code check} share: the case, its options, and the output. */
final class RelayOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "CASE",
      description = "A case folder, an .xlsx workbook, a faults table, docr-3bus or docr-4bus.")
  private String name;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write settings.csv, margins.csv and report.html here.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Mixin private CaseOptions caseOptions = new CaseOptions(false);

  private final List<String> warnings = new ArrayList<>();

  /** {@code toCheck}: the case need not give ranges. */
  OpenedCase readCase(boolean toCheck) {
    if (out != null) {
      OutputFolder.requireNoFile(out);
    }
    if (out != null && StoredStudy.isIn(out)) {
      throw new BadInputException(
          out + " holds a study with a report of its own. Choose another folder.");
    }
    return CaseFiles.open(name, caseOptions.keys(), toCheck, this::warn);
  }

  void warn(String message) {
    warnings.add(message);
    note(message);
  }

  List<String> warnings() {
    return warnings;
  }

  /** Prints and writes the report, and returns the exit code. */
  int deliver(RelayReport report, List<Path> inputs) throws IOException {
    report.ownWarnings().forEach(this::note);
    PrintWriter stdout = spec.commandLine().getOut();
    stdout.print(json ? report.json() + "\n" : report.terminal());
    stdout.flush();
    if (out != null) {
      report.write(out, inputs, this::note);
      spec.commandLine().getErr().println("Report: " + out.resolve("report.html"));
    }
    return report.isFeasible() ? ExitCode.DONE : ExitCode.NO;
  }

  private void note(String message) {
    spec.commandLine().getErr().println("Warning: " + message.replaceAll("\\p{Cc}", " "));
  }
}
