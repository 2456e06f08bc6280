package io.github.jmetalmde.cli;

import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.docr.io.SettingsFiles;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.report.relay.RelayReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check existing relay settings against every limit of a case.",
    abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
  @Mixin private RelayOptions options;

  @Parameters(
      index = "1",
      paramLabel = "SETTINGS",
      description =
          "A table with the columns relay, tds, ps or pickup_a and, if relays have a choice, curve.")
  private Path settings;

  @Override
  public Integer call() throws IOException {
    OpenedCase opened = options.readCase(true);
    List<Setting> read = SettingsFiles.read(settings, opened, options::warn);
    return options.deliver(
        RelayReport.checked(opened, read, options.warnings()), List.of(settings));
  }
}
