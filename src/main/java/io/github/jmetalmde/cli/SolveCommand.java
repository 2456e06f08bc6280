package io.github.jmetalmde.cli;

import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.ProblemFiles;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.RelayCases;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.run.RunFolder;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Require;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
      "A problem file or a Java file gets AutoMDE, and 10000 evaluations for each",
      "variable. All else gets the paper's MDE5: population 50, CR 0.2, F 0.9, scale 1,",
      "and a stop at a spread of 1e-4 or 5000 generations. If any stopping option is",
      "given, only those given apply; with no limit among them, a run ends at 100000",
      "generations. A relay case takes the limits and ranges of \"mde coordinate\" too."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROBLEM",
      description =
          "A name from \"mde list\", a problem file (.toml), a Java file, a class name or a relay case.")
  private String problem;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "A name from \"mde list\" (default: see below).")
  private @Nullable String algorithm;

  @Mixin private SettingOptions options;
  @Mixin private EvaluationOptions evaluation;
  @Mixin private CaseOptions caseOptions = new CaseOptions(true);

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

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep every evaluation and a report there. The same command then resumes.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Require.between("--runs", runs, 1, Limits.RUNS);
    PrintStream usual = System.out;
    // What a problem prints must not mix with the JSON, whose writer has the real stream.
    System.setOut(json ? System.err : usual);
    try {
      var err = new SolveProgress(spec.commandLine().getErr(), seed, runs);
      Plan plan = plan(err);
      try (RunFolder folder = out == null ? null : RunFolder.open(out, plan, err::warning)) {
        return new SolveRuns(plan, spec.commandLine().getOut(), err, json).make(seed, runs, folder);
      }
    } finally {
      System.setOut(usual);
    }
  }

  private Plan plan(SolveProgress err) throws IOException {
    ProblemEntry entry =
        caseOptions.keys().isEmpty()
            ? Problems.named(problem, Path.of(""), classpath.loader(), err::warning)
            : RelayCases.withKeys(problem, caseOptions.keys(), err::warning);
    // What the first release could solve keeps that release's default.
    String usual = ProblemFiles.made(entry) ? "AutoMDE" : "MDE5";
    var job =
        new Job(
            Algorithms.named(algorithm == null ? usual : algorithm),
            entry,
            options.settings(),
            options.stop(),
            evaluation.maximize());
    job.unusedSettings().forEach(err::warning);
    Plan plan = evaluation.plan(job, err::warning);
    if (algorithm == null && entry.userClass() != null && !ProblemFiles.made(entry)) {
      err.tell("This runs the paper's MDE5. For most problems --algorithm AutoMDE is better.");
    }
    return plan;
  }
}
