package io.github.jmetalmde.study.store;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code runs.csv}, and {@code failures.csv} while any run has thrown. */
@Internal
public final class RunTables {
  private static final String[] COLUMNS =
      "algorithm,problem,run,seed,objective,error,violation,evaluations,converged,success,seconds"
          .split(",", -1);

  private RunTables() {}

  public static void write(StudyResults results, Path folder) throws IOException {
    var runs = new Csv(COLUMNS);
    var failures = new Csv("algorithm", "problem", "run", "seed", "cause");
    boolean anyFailed = false;
    for (RunRecord run : results.records()) {
      boolean judged = results.optima().containsKey(run.problem()) || !run.feasible();
      boolean threw = run.failure() != null;
      runs.row(
          run.algorithm(),
          run.problem(),
          run.run(),
          run.seed(),
          run.objective(),
          run.error(),
          threw ? null : run.violation(),
          threw ? null : run.evaluations(),
          run.converged(),
          judged ? run.success() : null,
          run.seconds());
      if (threw) {
        failures.row(run.algorithm(), run.problem(), run.run(), run.seed(), run.failure());
        anyFailed = true;
      }
    }
    runs.write(folder.resolve("runs.csv"));
    if (anyFailed) {
      failures.write(folder.resolve("failures.csv"));
    } else {
      Files.deleteIfExists(folder.resolve("failures.csv"));
    }
  }
}
