package io.github.jmetalmde.cli;

import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.docr.io.OpenedCase;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.ExactSolver;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.report.relay.RelayReport;
import io.github.jmetalmde.support.Names;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "coordinate",
    description = "Find a relay case's best settings, with a proof of how good they are.",
    abbreviateSynopsis = true)
final class CoordinateCommand implements Callable<Integer> {
  private static final String EXACT = "exact";

  @Mixin private RelayOptions options;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "exact (default), or an algorithm to measure against the exact bound.")
  private String algorithm = EXACT;

  @Option(names = "--seed", paramLabel = "N", description = "That algorithm's seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Work to spend on closing the gap (default ${DEFAULT-VALUE}: a few seconds).")
  private int effort = ExactSolver.DEFAULT_EFFORT;

  @Override
  public Integer call() throws IOException {
    var solver = new ExactSolver(effort);
    Stream<String> others = Algorithms.all().stream().map(AlgorithmEntry::name);
    String name =
        Names.require("algorithm", algorithm, Stream.concat(Stream.of(EXACT), others).toList());
    OpenedCase opened = options.readCase(false);
    RelayCase relayCase = opened.relayCase();
    Coordination result =
        name.equals(EXACT)
            ? solver.solve(relayCase)
            : solver.measure(relayCase, () -> search(Algorithms.named(name), relayCase));
    RelayReport report =
        result.status() == Coordination.Status.INFEASIBLE
            ? RelayReport.infeasible(opened, result, solver.explain(relayCase), options.warnings())
            : RelayReport.solved(
                opened, result, name.equals(EXACT) ? "" : name, options.warnings());
    return options.deliver(report, List.of());
  }

  private List<Setting> search(AlgorithmEntry entry, RelayCase relayCase) {
    var problem = new RelayProblem(relayCase);
    return RunRandom.seeded(
        seed,
        () -> {
          SingleObjectiveAlgorithm run = entry.factory().build(problem, Settings.NONE, null, seed);
          run.run();
          return problem.settings(run.best().variables());
        });
  }
}
