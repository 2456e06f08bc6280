package io.github.jmetalmde.cli;

import io.github.jmetalmde.docr.io.CaseFiles;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.report.relay.RelayReport;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code coordinate} and {@code check} share: the case, its options, and the output. */
final class RelayOptions {
  /** An option that stands for the key of case.toml with the same name. */
  private record Key(String key, String label, String description) {
    String option() {
      return "--" + key.replace('_', '-');
    }
  }

  private static final List<Key> KEYS =
      List.of(
          new Key("cti", "SECONDS", "CTI of every pair that has none of its own."),
          new Key("min_time", "SECONDS", "Least time of a primary."),
          new Key("max_time", "SECONDS", "Greatest time of a primary."),
          new Key("min_multiple", "X", "Least fault current, in multiples of pickup."),
          new Key("max_multiple", "X", "Multiple of pickup above which curves are flat."),
          new Key("load_margin", "X", "Least pickup, in multiples of load."),
          new Key("tds_min", "X", "Lowest time dial. This and the next are for relays with none."),
          new Key("tds_max", "X", "Highest time dial."),
          new Key("tds_step", "X", "Step of the time dial."),
          new Key("tds_values", "LIST", "Time dials to choose from, such as \"0.5 1 2\"."),
          new Key("ps_min", "X", "Lowest plug setting."),
          new Key("ps_max", "X", "Highest plug setting."),
          new Key("ps_step", "X", "Step of the plug setting."),
          new Key("ps_values", "LIST", "Plug settings to choose from."),
          new Key("curve", "LIST", "Curves to choose from, such as \"IEC_SI IEC_VI\"."));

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

  private final List<String> warnings = new ArrayList<>();

  RelayCase readCase() {
    if (out != null) {
      OutputFolder.requireNoFile(out);
    }
    if (out != null && StoredStudy.isIn(out)) {
      throw new BadInputException(
          out + " holds a study with a report of its own. Choose another folder.");
    }
    Map<String, String> keys = new LinkedHashMap<>();
    for (Key key : KEYS) {
      String text = spec.findOption(key.option()).getValue();
      if (text != null) {
        keys.put(key.key(), text);
      }
    }
    return CaseFiles.open(name, keys, this::warn);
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

  /** Adds the options that stand for keys, which the case's own reader then checks. */
  static final class KeyOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (Key key : KEYS) {
        command.addOption(
            OptionSpec.builder(key.option())
                .paramLabel(key.label())
                .type(String.class)
                .description(key.description())
                .build());
      }
      return command;
    }
  }
}
