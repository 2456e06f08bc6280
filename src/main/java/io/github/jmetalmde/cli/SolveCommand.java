package io.github.jmetalmde.cli;

import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.report.RunText;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mde solve}. */
@Command(
    name = "solve",
    description = "Runs one algorithm on one problem.",
    footer = {
      "",
      "Defaults are the paper's: population 50, CR 0.2, F 0.9, scale 1, and a stop at",
      "a spread of 1e-4 or 5000 generations. If any stopping option is given, only",
      "those given apply; with no limit among them, a run ends at 100000 generations."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROBLEM",
      description = "A name from \"mde list\", the path of a relay case, or a class name.")
  private String problem;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "A name from \"mde list\" (default: ${DEFAULT-VALUE}).")
  private String algorithm = "MDE5";

  @Mixin private SettingOptions options;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first run's seed; further runs count up from it (default: 1).")
  private long seed = 1;

  @Option(names = "--runs", paramLabel = "N", description = "Number of runs (default: 1).")
  private int runs = 1;

  @Mixin private ClasspathOption classpath;

  @Option(names = "--json", description = "Print one JSON object a line for each run.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Require.between("--runs", runs, 1, Limits.RUNS);
    Consumer<String> warnings = warning -> err.println("Warning: " + warning);
    var job =
        new Job(
            Algorithms.named(algorithm),
            Problems.named(problem, Path.of(""), classpath.loader(), warnings),
            options.settings(),
            options.stop());
    job.unusedSettings().forEach(warnings);

    var text = new RunText(job);
    boolean allFeasible = true;
    try (var bar = new RunBar()) {
      bar.start("Runs", json ? 0 : runs);
      for (int run = 0; run < runs; run++) {
        allFeasible &= solve(job, seed + run, text);
        bar.step();
      }
    }
    out.print(text.table());
    return allFeasible ? ExitCode.DONE : ExitCode.NO;
  }

  private boolean solve(Job job, long runSeed, RunText text) {
    try {
      Outcome outcome = job.run(runSeed, (evaluation, objective, violation) -> {});
      if (outcome.feasible()
          && Feasibility.disproves(outcome.objective(), job.optimum().orElse(Double.NaN))) {
        spec.commandLine()
            .getErr()
            .println(
                "Warning: seed %s reached %s, below the stated optimum %s. Its error is shown as 0."
                    .formatted(runSeed, outcome.objective(), job.optimum().getAsDouble()));
      }
      if (json) {
        spec.commandLine().getOut().println(text.json(runSeed, outcome));
      } else {
        text.add(runSeed, outcome);
      }
      return outcome.feasible();
    } catch (RunFailedException failure) {
      spec.commandLine().getErr().println(failure.run() + " failed: " + failure.causes());
      return false;
    }
  }
}
