package io.github.jmetalmde.cli;

import io.github.jmetalmde.report.CatalogText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mde list}. */
@Command(name = "list", description = "Lists the algorithms and problems, with their parameters.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(CatalogText.render());
  }
}
