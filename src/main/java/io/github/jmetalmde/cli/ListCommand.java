package io.github.jmetalmde.cli;

import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.report.CatalogText;
import io.github.jmetalmde.support.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mde list}. */
@Command(name = "list", description = "Lists the algorithms and problems, with their parameters.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "SUITE", description = "Lists this suite's problems.")
  private @Nullable String suite;

  @Override
  public void run() {
    spec.commandLine()
        .getOut()
        .print(
            suite == null
                ? CatalogText.render()
                : CatalogText.render(Names.constant("suite", suite, Suite.class)));
  }
}
